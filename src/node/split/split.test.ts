import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../../../test/support/quizFolder.ts';
import { run } from '../../../test/support/run.ts';
import { composeGroup } from './composeGroup.ts';
import { cutCrests } from './cutCrests.ts';
import { cutSheet, type SheetOptions } from './cutSheet.ts';
import { pngName } from './pngName.ts';
import { save } from './save.ts';

const rect = (x: number, y: number, width: number, height: number, fill = 'red') =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
const white = rect(0, 0, 200, 200, 'white');
const draw = (...shapes: string[]) =>
  sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="200">${shapes.join('')}</svg>`,
    ),
  );
const png = (...shapes: string[]) =>
  draw(...shapes)
    .png()
    .toBuffer();

async function look({ path, png }: { path: string; png: Buffer }) {
  const { data, info } = await sharp(png).raw().toBuffer({ resolveWithObject: true });
  const at = (x: number, y: number) => [...data.subarray((y * info.width + x) * 4).subarray(0, 4)];
  return { name: basename(path), size: [info.width, info.height], at };
}

async function cut(sheet: Promise<Buffer>, names: string, options: SheetOptions = {}) {
  const quiz = temporaryFolder({ sheet: await sheet });
  const { outputs } = await cutSheet(quiz, join(quiz, 'sheet'), {
    names: names.split(','),
    ...options,
  });
  return Promise.all(outputs.map(look));
}

const [red, blue, clear] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

describe('cutting a sheet', () => {
  it('names figures in reading order, however unevenly they stand', async () => {
    const sheet = png(
      rect(10, 30, 30, 50),
      rect(70, 10, 31, 70),
      rect(130, 40, 32, 40),
      rect(50, 120, 33, 60),
    );
    expect(await cut(sheet, 'a,b,-,d')).toMatchObject([
      { name: 'a.png', size: [30, 50] },
      { name: 'b.png', size: [31, 70] },
      { name: 'd.png', size: [33, 60] },
    ]);
  });

  it('keeps a spark with its figure, and leaves out a far speck', async () => {
    const sheet = png(rect(10, 30, 40, 60), rect(20, 20, 4, 4), rect(190, 190, 2, 2));
    expect(await cut(sheet, 'mage')).toMatchObject([{ size: [40, 70] }]);
  });

  it('leaves out the spear that a neighbour holds over a figure', async () => {
    const spearman = rect(10, 10, 30, 90) + rect(10, 30, 90, 4);
    const [, other] = await cut(
      png(spearman, rect(70, 60, 60, 40, 'blue'), rect(110, 10, 20, 90, 'blue')),
      'a,b',
    );
    expect([other.at(5, 21), other.at(5, 60)]).toEqual([clear, blue]);
  });

  it('clears a plain background, and what a figure encloses only if asked', async () => {
    const sheet = png(white, rect(50, 50, 60, 60), rect(70, 70, 20, 20, 'white'));
    expect((await cut(sheet, 'a'))[0].at(30, 30)).toEqual([255, 255, 255, 255]);
    expect((await cut(sheet, 'a', { holes: true }))[0].at(30, 30)).toEqual(clear);
  });

  it('leaves no fringe of the background on a soft edge', async () => {
    const [{ at }] = await cut(png(white, rect(50.5, 50, 60, 60)), 'a');
    expect(at(0, 30)).toEqual([255, 0, 0, expect.closeTo(128, -1)]);
  });

  it('finds the figures of a rough JPEG, to within one of its blocks', async () => {
    const sheet = draw(
      rect(0, 0, 200, 200, '#3c6'),
      rect(21, 21, 50, 90),
      rect(121, 21, 50, 90, 'navy'),
    );
    for (const { size } of await cut(sheet.jpeg({ quality: 70 }).toBuffer(), 'a,b')) {
      expect(Math.max(Math.abs(size[0] - 50), Math.abs(size[1] - 90))).toBeLessThanOrEqual(8);
    }
  });

  it('refuses to guess when figures touch, and parts them by a grid', async () => {
    const sheet = png(rect(60, 10, 40, 50), rect(100, 10, 30, 60, 'blue'));
    await expect(cut(sheet, 'a,b')).rejects.toThrow(/Found 1 figure:.*--grid/s);
    expect(await cut(sheet, 'a,b', { grid: { columns: 2, rows: 2 } })).toMatchObject([
      { size: [40, 50] },
      { size: [30, 60] },
    ]);
  });

  it('names the gap that holds together a figure in two halves', async () => {
    const sheet = png(rect(10, 10, 40, 40), rect(10, 56, 40, 40), rect(120, 10, 40, 90));
    await expect(cut(sheet, 'a,b')).rejects.toThrow(/Found 3 figures:.*--gap 8 /s);
    expect(await cut(sheet, 'a,b', { gap: 8 })).toMatchObject([
      { size: [40, 86] },
      { size: [40, 90] },
    ]);
  });

  it('says what is wrong with a busy, an empty or a corrupt sheet', async () => {
    await expect(cut(png(white, rect(0, 0, 100, 200)), 'a')).rejects.toThrow(/--background/);
    await expect(cut(png(white), 'a')).rejects.toThrow(/all background/);
    await expect(cut(Promise.resolve(Buffer.from('no')), 'a')).rejects.toThrow(/cannot be read/);
  });

  it.each(['../a', 'a/b', 'a\\b', '/a', 'C:a', '..', '.hidden', '', 'NUL', 'a\nb'])(
    'refuses the name %j',
    (name) => expect(() => pngName(name)).toThrow(/cannot name a picture/),
  );
});

describe('cutting crests', () => {
  const pair = () => png(rect(0, 0, 200, 100), rect(0, 100, 200, 100, 'blue'));
  const source = 'assets/crests_equipments/fox.png';

  it('makes the top half the crest and the bottom half the equipment', async () => {
    const quiz = temporaryFolder({ [source]: await pair() });
    expect(await run(['split', 'crests', quiz])).toMatchObject({ status: 0, stdout: '' });
    for (const [kind, colour] of Object.entries({ crests: red, equipments: blue })) {
      const path = join(quiz, 'assets', kind, 'fox.png');
      const { size, at } = await look({ path, png: readFileSync(path) });
      expect([size, at(0, 0), at(199, 99)]).toEqual([[200, 100], colour, colour]);
    }
  });

  it('clears and trims each half if asked', async () => {
    const quiz = temporaryFolder({
      [source]: await png(white, rect(9, 9, 20, 30), rect(9, 120, 40, 50)),
    });
    const halves = await Promise.all((await cutCrests(quiz, { trim: true })).map(look));
    expect(halves).toMatchObject([{ size: [20, 30] }, { size: [40, 50] }]);
  });

  it('replaces a different picture only by force, and can be run twice', async () => {
    const quiz = temporaryFolder({ [source]: await pair(), 'assets/Equipments/Fox.png': 'mine' });
    const outputs = await cutCrests(quiz);
    await expect(save(outputs)).rejects.toThrow(/Fox.png exists.*--force/s);
    expect(existsSync(join(quiz, 'assets/crests'))).toBe(false);
    expect((await save(outputs, true)).join()).toMatch(/^Wrote .*,Replaced /);
    expect((await save(outputs)).join()).toMatch(/^Unchanged .*,Unchanged /);
  });

  it('refuses two pictures that would get one name', async () => {
    const quiz = temporaryFolder({
      [source]: await pair(),
      [source.replace('png', 'webp')]: await pair(),
    });
    await expect(save(await cutCrests(quiz), true)).rejects.toThrow(/would both be/);
  });

  it('writes through no link that leads out of the quiz', async () => {
    const [quiz, outside] = [temporaryFolder({ [source]: await pair() }), temporaryFolder()];
    symlinkSync(outside, join(quiz, 'assets/crests'), 'junction');
    await expect(cutCrests(quiz)).rejects.toThrow(/outside the quiz folder/);
    expect(readdirSync(outside)).toEqual([]);
  });
});

describe('composing a group', () => {
  const party = async () =>
    temporaryFolder({
      'assets/class_sprites/fox.png': await png(rect(0, 0, 100, 200)),
      'assets/class_sprites/owl.png': await png(rect(50, 0, 100, 200, 'blue')),
    });

  it('stands the middle figure in front of the others, on a clear ground', async () => {
    const { name, size, at } = await look(
      await composeGroup(await party(), ['fox', 'Owl.png', 'fox']),
    );
    expect([name, size]).toEqual(['cover.png', [234, 200]]);
    expect([at(0, 0), at(70, 100), at(163, 100)]).toEqual([clear, blue, blue]);
    expect(at(10, 100)[0]).toBeGreaterThan(150);
  });

  it('suggests the sprite that was meant', async () => {
    await expect(composeGroup(await party(), ['fix'])).rejects.toThrow(/did you mean `fox`/);
  });
});
