import sharp from 'sharp';
import type { CompiledQuiz } from '../../compile/compileQuiz.ts';

/** The door's pictures as `data:` addresses, by their names in a quiz's art. */
export type DoorStills = Partial<Record<'doorFrame' | 'doorLeaf', string>>;

/**
 * Small bitmaps of the door, to travel inside the page. The SVGs that follow them are sharper, but
 * would hold the first paint back by a fifth of a second on a slow phone.
 */
export async function doorStills({ quiz, art }: CompiledQuiz): Promise<DoorStills> {
  const still = async (path: string | undefined, width: number): Promise<string | undefined> => {
    const svg = art.get(path ?? '');
    const avif =
      svg &&
      (await sharp(Buffer.from(svg)).resize(width).avif({ quality: 24, effort: 3 }).toBuffer());
    return avif && `data:image/avif;base64,${avif.toString('base64')}`;
  };
  return {
    doorFrame: await still(quiz.art.doorFrame, 320),
    doorLeaf: await still(quiz.art.doorLeaf, 80),
  };
}
