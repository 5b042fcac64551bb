import { colord } from 'colord';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { printed } from '../../../test/support/faults.ts';
import { quizFolder, type FolderFiles } from '../../../test/support/quizFolder.ts';
import { inkOn } from '../../format/palette.ts';
import { compileQuiz } from '../../node/compileQuiz.ts';
import { builtInWords } from '../../words/builtInWords.ts';
import { english } from '../../words/en/all.ts';
import { inksFor } from './inksFor.ts';

const quizOf = (art: string, results: object[], files: FolderFiles = {}) =>
  compileQuiz(
    quizFolder({
      'ui.json': { art },
      'results.json': results.map((each, at) => ({ id: `r${at}`, title: `R${at}`, ...each })),
      ...files,
    }),
  );

async function compiled(...given: Parameters<typeof quizOf>) {
  const { compiled, diagnostics } = await quizOf(...given);
  if (!compiled) throw new Error(printed(diagnostics).join('\n'));
  return { ...compiled, open: (path = '') => sharp(Buffer.from(compiled.art.get(path) ?? '')) };
}

/** A green post, a third as tall as its transparent canvas. */
const post = await sharp({ create: { width: 20, height: 80, channels: 4, background: '#00ff00' } })
  .extend({ top: 80, bottom: 80, left: 110, right: 110, background: '#00000000' })
  .png()
  .toBuffer();

async function heightOfGreen(picture: ReturnType<typeof sharp>) {
  const pixels = await picture.resize(101, 100, { fit: 'fill' }).removeAlpha().raw().toBuffer();
  const middles = Array.from({ length: 100 }, (_, row) => (row * 101 + 50) * 3);
  return middles.filter((at) => (pixels[at + 1] ?? 0) - (pixels[at] ?? 0) > 200).length;
}

describe('the plain style', () => {
  it('gives each of 200 results a print of its own, and draws no door, scene or card back', async () => {
    const { quiz } = await compiled('plain', Array(200).fill({}));
    expect(new Set(quiz.results.map(({ art }) => art.portrait)).size).toBe(200);
    expect(Object.keys(quiz.art).sort()).toEqual(['cover', 'emblem', 'favicon']);
    expect(quiz.questions.filter(({ image }) => image)).toEqual([]);
    expect(quiz.credits).toEqual([]);
  });

  it('has an ink that can be read on any ground', () => {
    const greys = Array.from({ length: 256 }, (_, v) => colord({ r: v, g: v, b: v }).toHex());
    const grounds = Array.from({ length: 60 }, (_, index) => inksFor(index).ground);
    for (const ground of [...greys, ...grounds])
      expect(colord(inkOn(ground)).contrast(ground)).toBeGreaterThanOrEqual(4.5);
  });

  it('draws emoji as shapes, keeps an author’s colour, and credits each set where it is used', async () => {
    const emoji = ['☕', '❤️', '🇫🇷', '👍🏽', '🏳️‍🌈', '1️⃣'].map((each) => ({ emoji: each }));
    const { quiz, art } = await compiled('plain', [
      { colour: '#123456' },
      { icon: 'coffee-cup' },
      ...emoji,
    ]);
    expect(quiz.results[0]?.hue).toBe('#123456');
    expect(quiz.results.map(({ credits }) => credits)).toEqual([
      [],
      ['icons'],
      ...emoji.map(() => ['emoji']),
    ]);
    expect(quiz.credits).toEqual(['emoji', 'icons']);
    for (const svg of art.values()) expect(svg).not.toMatch(/<text|[^ -~]/);
  });

  it.each([
    [4, 0],
    [8, 0],
    [3, 7],
  ])(
    'puts all %i emoji on the cover after %i prints, and adds no print of its own',
    async (count, prints) => {
      const emoji = [...'🍋🍐🍎🍇🍉🍒🍑🥝'].slice(0, count).map((each) => ({ emoji: each }));
      const { quiz, art } = await compiled('plain', [...Array(prints).fill({}), ...emoji]);
      const cover = String(art.get(quiz.art.cover ?? ''));
      const isShown = quiz.results.map((each) =>
        cover.includes(String(art.get(each.art.portrait))),
      );
      expect(isShown.slice(prints)).not.toContain(false);
      expect(cover.match(/<svg/g)).toHaveLength(1 + isShown.filter(Boolean).length);
    },
  );

  it.each(['tea', '☕☕', ''])('refuses “%s” as an emoji', async (emoji) => {
    const { diagnostics } = await quizOf('plain', [{ emoji }]);
    expect(printed(diagnostics).join()).toContain('not one emoji');
  });

  it.each([
    ['en', /\b(class|classes|doors?|lore|quest|party|glass|RPG|battle|costume|emblems)\b/i],
    ['zh-CN', /职业|门(?!槛)|传说|任务|小队|组队|入队|全队|战斗|玻璃|卡牌|张牌|图鉴|纹章|RPG/],
  ])('says no word of fantasy in %s', (tag, fantasy) => {
    const words = { ...english, ...builtInWords(tag, 'plain') };
    expect(Object.entries(words).filter(([, phrase]) => fantasy.test(phrase))).toEqual([]);
  });
});

describe('a result’s `image`', () => {
  const pictured = [{ image: 'post.png' }];
  const assets = { 'assets/results/post.png': post };

  it.each(['glass', 'plain'])(
    'fills the height of its frame in %s, and makes the cover',
    async (art) => {
      const { quiz, open } = await compiled(art, pictured, assets);
      expect(await heightOfGreen(open(quiz.results[0]?.art.portrait))).toBeGreaterThan(78);
      expect(quiz.art.cover).toMatch(/\.webp$/);
      expect(quiz.art.doorLeaf).toBeUndefined();
    },
  );

  it('gives a plain card a quiet shade of a photograph, unless the author chose a colour', async () => {
    const create = { width: 9, height: 9, channels: 3, background: '#00ff00' } as const;
    const lawn = { 'assets/results/post.png': await sharp({ create }).png().toBuffer() };
    const { quiz } = await compiled(
      'plain',
      [...pictured, { ...pictured[0], colour: '#123456' }],
      lawn,
    );
    expect(quiz.results.map(({ hue }) => hue)).toEqual(['#246624', '#123456']);
  });

  it('may be wholly transparent', async () => {
    const create = { width: 9, height: 9, channels: 4, background: '#00000000' } as const;
    const blank = await sharp({ create }).png().toBuffer();
    const { quiz } = await compiled('plain', pictured, { 'assets/results/post.png': blank });
    expect(quiz.results[0]?.art.portrait).toMatch(/\.webp$/);
  });
});

it('credits icons in a window, but not in a character or a window of the author’s pictures', async () => {
  const own = ['results', 'crests', 'equipments'].map((kind) => [`assets/${kind}/post.png`, post]);
  const glass = await compiled('glass', [{}, { image: 'post.png' }], Object.fromEntries(own));
  expect(glass.quiz.results.map(({ credits }) => credits)).toEqual([['icons'], []]);
  expect((await compiled('flat', [{}])).quiz.credits).toEqual([]);
});
