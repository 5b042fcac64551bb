import { base64Of } from '../../compile/bytes.ts';
import type { CompiledQuiz } from '../../format/quiz.ts';
import type { Imaging } from '../Imaging.ts';

/** The door's pictures as `data:` addresses, by their names in a quiz's art. */
export type DoorStills = Partial<Record<'doorFrame' | 'doorLeaf', string>>;

/**
 * Small bitmaps of the door, to travel inside the page. The SVGs that follow them are sharper, but
 * would hold the first paint back by a fifth of a second on a slow phone.
 */
export async function doorStills(
  { quiz, art }: CompiledQuiz,
  imaging: Imaging,
): Promise<DoorStills> {
  const still = async (path: string | undefined, width: number): Promise<string | undefined> => {
    const svg = art.get(path ?? '');
    const avif = svg && (await imaging.scaleToAvif(svg, width, { quality: 24, effort: 3 }));
    return avif && `data:image/avif;base64,${base64Of(avif)}`;
  };
  return {
    doorFrame: await still(quiz.art.doorFrame, 320),
    doorLeaf: await still(quiz.art.doorLeaf, 80),
  };
}
