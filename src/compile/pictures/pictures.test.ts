import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { faultsOf, printed } from '../../../test/support/faults.ts';
import {
  quizFolder,
  smallQuiz,
  temporaryFolder,
  type FolderFiles,
} from '../../../test/support/quizFolder.ts';
import { compileQuiz } from '../../node/compileQuiz.ts';
import { readQuiz } from '../../node/disk/readQuiz.ts';

const [door, river] = smallQuiz['questions.json'];
const scene = (image: string) => ({ 'questions.json': [{ ...door, image }, river] });
const sprite = { 'results.json': [{ id: 'hero', title: 'Hero', classSprite: 'hero.png' }] };
const green = (width: number, height: number) =>
  sharp({ create: { width, height, channels: 3, background: '#00ff00' } });

async function artOf(files: FolderFiles) {
  const { compiled, diagnostics } = await compileQuiz(quizFolder(files));
  if (!compiled) throw new Error(printed(diagnostics).join('\n'));
  const { quiz, art } = compiled;
  const open = (path = '') => sharp(Buffer.from(art.get(path) ?? ''));
  return { open, scene: quiz.questions[0]?.image, ...quiz.results[0]?.art };
}

async function shareOfGreen(picture: ReturnType<typeof sharp>): Promise<number> {
  const pixels = await picture.resize(40, 40, { fit: 'fill' }).removeAlpha().raw().toBuffer();
  const isGreen = (red: number, at: number) => at % 3 === 0 && (pixels[at + 1] ?? 0) - red > 150;
  return pixels.filter(isGreen).length / 1600;
}

describe('an author’s picture', () => {
  it('is turned upright, shrunk, and stored as WebP without its camera data', async () => {
    const photo = await green(1800, 600).withMetadata({ orientation: 6 }).jpeg().toBuffer();
    const art = await artOf({ ...scene('a.jpg'), 'assets/scenes/a.jpg': photo });
    const { format, width, height, exif } = await art.open(art.scene).metadata();
    expect([format, width, height, exif]).toEqual(['webp', 300, 900, undefined]);
  });

  it('is stored as pixels when it is an SVG, so no script survives', async () => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"><script>alert(1)</script><rect width="4" height="3" fill="lime"/></svg>`;
    const art = await artOf({ ...scene('a.svg'), 'assets/scenes/a.svg': svg });
    expect(await art.open(art.scene).metadata()).toMatchObject({ format: 'webp', width: 1200 });
    expect(await shareOfGreen(art.open(art.scene))).toBe(1);
  });

  it('fills the window when opaque, and stands before the glass when cut out', async () => {
    const shareWith = async (picture: ReturnType<typeof sharp>) => {
      const art = await artOf({
        ...sprite,
        'assets/class_sprites/hero.png': await picture.png().toBuffer(),
      });
      return shareOfGreen(art.open(art.portrait));
    };
    const margin = { left: 5, right: 5, background: '#00000000' };
    const [opaque, cutOut] = [
      await shareWith(green(40, 90)),
      await shareWith(green(30, 90).ensureAlpha().extend(margin)),
    ];
    expect(cutOut).toBeGreaterThan(0.05);
    expect(opaque).toBeGreaterThan(cutOut * 2);
  });

  it('becomes the crest when it is named like the sprite', async () => {
    const art = await artOf({
      ...sprite,
      'assets/crests/hero.png': await green(50, 50).png().toBuffer(),
    });
    expect(await shareOfGreen(art.open(art.crest))).toBeGreaterThan(0.1);
    expect(art.equipment).toMatch(/\.svg$/);
  });

  it.each([
    ['alone', {}],
    ['beside other errors', { 'results.json': '[' }],
  ])('is an error at its field when corrupt, %s', async (_, more) => {
    const folder = quizFolder({ ...scene('a.png'), 'assets/scenes/a.png': 'not pixels', ...more });
    const { compiled, diagnostics } = await compileQuiz(folder);
    expect(compiled).toBeUndefined();
    expect(printed(diagnostics)[0]).toMatch(
      /^questions.json:21:14: error: the picture `a.png` cannot be read/,
    );
  });
});

describe('a picture’s name', () => {
  it.each(['Inn.PNG', 'scenes\\inn.png', './assets/scenes/inn.png', ' inn.png '])(
    'may be written %j',
    (name) => {
      const folder = quizFolder({ ...scene(name), 'Assets/Scenes/inn.png': '' });
      expect(readQuiz(folder).pictures?.scenes[0]?.path).toBe(
        join(folder, 'Assets/Scenes/inn.png'),
      );
    },
  );

  it('gets a warning and a near name when there is no such file', () => {
    expect(faultsOf({ ...scene('inn.jpg'), 'assets/scenes/inn.png': '' })).toMatch(
      /warning: .* is missing.*did you mean `scenes\/inn.png`\?/,
    );
  });

  it.each(['../quiz.json', 'scenes/../../../a.png', '..\\a.png', '/a.png', 'C:\\a.png'])(
    'cannot leave the folder as %j',
    (name) => {
      expect(faultsOf(scene(name))).toMatch(/error: .* is outside the quiz folder/);
    },
  );

  it.each([
    ['assets/scenes/a.png', { 'assets/scenes/other.png': '' }],
    ['assets/scenes', { 'assets/other.png': '' }],
    ['assets', {}],
  ])('cannot leave the folder through a link at %s', (link, files) => {
    const folder = quizFolder({ ...scene('a.png'), ...files });
    symlinkSync(join(temporaryFolder({ 'assets/scenes/a.png': '' }), link), join(folder, link));
    expect(printed(readQuiz(folder).diagnostics)).toEqual([
      expect.stringMatching(/error: .* is outside the quiz folder/),
    ]);
  });
});
