import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../engine/random.ts';
import { iconNames } from '../names.ts';
import { composeMedallion } from './composeMedallion.ts';
import { composeWindow } from './composeWindow.ts';
import { heads } from './drawings/portrait/heads.ts';
import { portraitFigures } from './drawings/portrait/figures.ts';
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

  const choices: object[] = [
    ...(['tracery', 'halo', 'ground', 'metal', 'body'] as const).flatMap((field) =>
      windowRecipe.shape[field].unwrap().options.map((value) => ({ [field]: value })),
    ),
    ...[...heads.keys()].map((figure) => ({ figure, body: 'cloak' })),
    ...[...portraitFigures.keys()].map((figure) => ({ figure })),
    ...windowRecipe.shape.holds
      .unwrap()
      .element.options.map((prop) => ({ figure: 'wolf-pelt', body: 'furs', holds: [prop, prop] })),
  ];
  it.each(choices)('draws %j as sound SVG within 12 KB gzipped', async (choice) => {
    const recipe = windowRecipe.parse({ ...griffin, ...choice });
    const svg = composeWindow(recipe, seededRandom(Object.values(choice).join()));
    expect(svg).not.toMatch(/NaN|undefined|<filter|<text/);
    for (const [, id] of svg.matchAll(/(?:url\(|href=")#(\w+)/g))
      expect(svg).toContain(`id="${id}"`);
    expect(gzipSync(svg).length).toBeLessThan(12_000);
    expect(await sharp(Buffer.from(svg)).metadata()).toMatchObject({ width: 780, height: 940 });
  });

  it('puts the first thing held on the left and the second on the right', async () => {
    const sides = async (...holds: string[]): Promise<number[][]> => {
      const recipe = windowRecipe.parse({ figure: 'ram-helm', body: 'armour', holds });
      const svg = composeWindow(recipe, seededRandom('a'));
      return Promise.all([pixel(svg, 160, 450), pixel(svg, 620, 450)]);
    };
    const [none, one, two] = await Promise.all([sides(), sides('sword'), sides('sword', 'sword')]);
    expect(one[0]).not.toEqual(none[0]);
    expect(one[1]).toEqual(none[1]);
    expect(two[1]).not.toEqual(none[1]);
  });

  it('mirrors a whole portrait', async () => {
    const compose = (flip: boolean): string =>
      composeWindow(windowRecipe.parse({ figure: 'hooded-archer', flip }), seededRandom('a'));
    const isFox = ([red = 0, , blue = 0]: number[]): boolean => red > 200 && blue < 100;
    expect(isFox(await pixel(compose(false), 556, 705))).toBe(true);
    expect(isFox(await pixel(compose(false), 224, 705))).toBe(false);
    expect(isFox(await pixel(compose(true), 224, 705))).toBe(true);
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
  it('hides no icon behind a drawn figure of the same name', () => {
    expect([...iconNames].filter((name) => heads.has(name) || portraitFigures.has(name))).toEqual(
      [],
    );
  });

  it('does not ask for a body when a whole portrait is given something to hold', () => {
    const { error } = windowRecipe.safeParse({ figure: 'tea-monk', holds: ['sword'] });
    expect(error?.issues).toMatchObject([
      {
        message: expect.stringContaining('whole portrait'),
        params: { suggestion: expect.stringContaining('leave out') },
      },
    ]);
  });

  it.each([
    ['an unknown icon', { figure: 'no-such-icon' }],
    ['a colour that is not hex', { hues: ['red', '#000000'] }],
    ['a figure too large for the arch', { scale: 3 }],
    ['a drawn head with no body', { figure: 'ram-helm' }],
    ['a sword with nobody to hold it', { holds: ['sword'] }],
    ['a second body for a whole portrait', { figure: 'tea-monk', body: 'robe' }],
    ['a third hand', { body: 'robe', holds: ['sword', 'staff', 'axe'] }],
    ['an unknown field', { colour: '#000000' }],
  ])('refuses %s', (_fault, change) => {
    expect(windowRecipe.safeParse({ ...griffin, ...change }).success).toBe(false);
  });
});
