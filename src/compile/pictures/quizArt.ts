import { composeCast } from '../../art/character/composeCast.ts';
import { composeLineUp } from '../../art/composeLineUp.ts';
import { composeDoor } from '../../art/door/composeDoor.ts';
import { composeMosaic, type Tile } from '../../art/print/composeMosaic.ts';
import { composePattern } from '../../art/print/composePrint.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import { seededRandom } from '../../engine/random.ts';
import { bytesOf, pngUri } from '../bytes.ts';
import type { QuizSource } from '../checkQuiz.ts';
import type { ArtFiles } from './ArtFiles.ts';
import { inksFor } from './inksFor.ts';
import { characterOf } from './resultArt.ts';
import { shrinkPicture } from './shrinkPicture.ts';

const mostInCast = 16;
const mostInLineUp = 5;

async function smallPortrait({ art }: Result, files: ArtFiles, size: number): Promise<string> {
  const portrait = bytesOf(files.files.get(art.portrait) ?? '');
  return pngUri(await files.resizer.shrink(portrait, size, size));
}

function patternTile(index: number, colour?: string): Tile {
  const inks = inksFor(index, colour);
  return { content: composePattern(index, inks), ground: inks.ground };
}

/** A mosaic of the results, the author's pictures first. Prints make up the numbers. */
async function mosaicOf(
  source: QuizSource,
  results: Result[],
  pictured: Result[],
  files: ArtFiles,
): Promise<string> {
  const count = [13, 9].find((each) => pictured.length >= each) ?? 6;
  const shown = [...new Set([...pictured, ...results])].slice(0, count);
  const tiles: Tile[] = [];
  for (const result of shown) {
    const stored = files.files.get(result.art.portrait);
    const content =
      typeof stored === 'string'
        ? stored
        : await smallPortrait(result, files, tiles.length > 0 ? 560 : 940);
    tiles.push({ content, ground: result.hue });
  }
  const colours = source.rules.results.map(({ colour }) => colour);
  while (tiles.length < count)
    tiles.push(
      patternTile(firstPrint(source) + tiles.length, colours[tiles.length % colours.length]),
    );
  const mosaic = composeMosaic(tiles);
  return pictured.length > 0 ? files.bitmap(mosaic) : files.svg(mosaic);
}

/** The number of a plain quiz's first print. It differs from quiz to quiz, so that covers do too. */
export function firstPrint({ rules }: QuizSource): number {
  const [first] = [...rules.results, ...rules.dimensions];
  return Math.floor(seededRandom(first?.id ?? '')() * 12);
}

/** The pictures of a quiz as a whole. The author's cover leads, then their results' pictures. */
export async function quizArt(
  source: QuizSource,
  results: Result[],
  files: ArtFiles,
): Promise<Quiz['art']> {
  const { look, rules, pictures } = source;
  const own = await shrinkPicture(files.resizer, pictures.cover, 1200, 900);
  let cover = own && (await files.bitmap(own));
  const pictured = results.filter(
    ({ art }, index) => pictures.results[index]?.sprite && !art.portrait.endsWith('.svg'),
  );

  if (look.art === 'plain') {
    cover ??= await mosaicOf(source, results, pictured, files);
    const first = firstPrint(source);
    const favicon = composeMosaic(
      [0, 1, 2, 3].map((at) => ({ ground: results[at]?.hue ?? inksFor(first + at).ground })),
    );
    return { cover, emblem: cover, favicon: files.svg(favicon) };
  }
  if (!cover && pictured.length > 0) {
    const portraits = [...new Set([...pictured, ...results])]
      .slice(0, Math.min(mostInLineUp, Math.max(3, pictured.length)))
      .map((each) => smallPortrait(each, files, 720));
    cover = await files.bitmap(composeLineUp(await Promise.all(portraits)));
  }
  if (look.art === 'flat' && rules.results.length > 0) {
    cover ??= files.svg(composeCast(rules.results.slice(0, mostInCast).map(characterOf)));
    return { cover, emblem: cover };
  }
  const door = composeDoor(seededRandom('door'));
  const cardBack = files.svg(door.rose);
  if (cover ?? look.art === 'flat') return { cover, cardBack, emblem: cover ?? cardBack };
  return {
    doorFrame: files.svg(door.frame),
    doorLeaf: files.svg(door.leaf),
    cardBack,
    emblem: cardBack,
  };
}
