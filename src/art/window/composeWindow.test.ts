import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../engine/random.ts';
import { composeMedallion } from './composeMedallion.ts';
import { composeWindow } from './composeWindow.ts';
import { windowRecipe } from './recipe.ts';

const griffin = windowRecipe.parse({ figure: 'griffin-symbol' });
const RED = [255, 0, 0, 255];

async function pixel(svg: string, left: number, top: number): Promise<number[]> {
  const one = sharp(Buffer.from(svg)).extract({ left, top, width: 1, height: 1 });
  return [...(await one.raw().toBuffer())];
}

async function redSquare(): Promise<string> {
  const square = sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } });
  return `data:image/png;base64,${(await square.png().toBuffer()).toString('base64')}`;
}

describe('composeWindow', () => {
  it('repeats for one seed and differs for another', () => {
    const compose = (seed: string) => composeWindow(griffin, seededRandom(seed));
    expect(compose('a')).toBe(compose('a'));
    expect(compose('a')).not.toBe(compose('b'));
  });

  const choices = (['tracery', 'halo', 'ground', 'metal', 'body'] as const).flatMap((field) =>
    windowRecipe.shape[field].unwrap().options.map((value) => [field, value]),
  );
  it.each(choices)('draws the %s "%s" as sound SVG within 12 KB gzipped', async (field, value) => {
    const recipe = windowRecipe.parse({ ...griffin, [field]: value });
    const svg = composeWindow(recipe, seededRandom(value));
    expect(svg).not.toMatch(/NaN|undefined|<filter|<text/);
    for (const [, id] of svg.matchAll(/(?:url\(|href=")#(\w+)/g))
      expect(svg).toContain(`id="${id}"`);
    expect(gzipSync(svg).length).toBeLessThan(12_000);
    expect(await sharp(Buffer.from(svg)).metadata()).toMatchObject({ width: 780, height: 940 });
  });

  it('keeps a filling picture inside the arch', async () => {
    const svg = composeWindow(griffin, seededRandom('a'), { fill: await redSquare() });
    expect(await pixel(svg, 390, 480)).toEqual(RED);
    expect(await pixel(svg, 70, 70)).toEqual([0, 0, 0, 0]);
  });

  it("shows an author's cut-out and crest in place of the icons", async () => {
    const red = await redSquare();
    const svg = composeWindow(griffin, seededRandom('a'), { figure: red });
    expect(await pixel(svg, 390, 480)).toEqual(RED);
    expect(await pixel(composeMedallion(griffin, 'crest', red), 80, 80)).toEqual(RED);
  });

  it('refuses a picture that is not a PNG data URI', () => {
    expect(() => composeWindow(griffin, seededRandom('a'), { figure: 'a.png' })).toThrow('PNG');
  });
});

describe('windowRecipe', () => {
  it.each([
    ['an unknown icon', { figure: 'no-such-icon' }],
    ['a colour that is not hex', { hues: ['red', '#000000'] }],
    ['a figure too large for the arch', { scale: 3 }],
    ['an unknown field', { colour: '#000000' }],
  ])('refuses %s', (_fault, change) => {
    expect(windowRecipe.safeParse({ ...griffin, ...change }).success).toBe(false);
  });
});
