import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import type { z } from 'zod';
import { seededRandom } from '../../engine/random.ts';
import { composeScene } from './composeScene.ts';
import { drawProp } from './drawProp.ts';
import { sceneNames } from '../names.ts';
import { sceneRecipe } from './recipe.ts';
import { Stage } from './stage.ts';
import { standInScene } from './standInScene.ts';

type Written = z.input<typeof sceneRecipe>;

const draw = (recipe: Written, seed = 'seed'): string =>
  composeScene(sceneRecipe.parse(recipe), seededRandom(seed));

async function expectSound(svg: string): Promise<void> {
  expect(svg).not.toMatch(/NaN|Infinity|undefined|<filter|<text/);
  const alpha = await sharp(Buffer.from(svg))
    .resize(120)
    .ensureAlpha()
    .extractChannel('alpha')
    .raw()
    .toBuffer();
  expect(Math.min(...alpha)).toBe(255);
}

describe('composeScene', () => {
  it('draws the same picture from the same seed, and another from another', () => {
    expect(draw({ place: 'forest' })).toBe(draw({ place: 'forest' }));
    expect(draw({ place: 'forest' }, 'other')).not.toBe(draw({ place: 'forest' }));
  });

  it.each(sceneNames.places)(
    'draws the %s as an opaque picture of under 12 KB gzipped',
    async (place) => {
      const svg = draw({
        place,
        weather: ['stars', 'clouds'],
        props: [
          { figure: 'traveller', x: 500 },
          { figure: 'child', x: 600, holds: 'pane' },
        ],
      });
      await expectSound(svg);
      expect(gzipSync(svg).length).toBeLessThan(12_000);
    },
  );

  it('draws every figure and every kind of weather', async () => {
    for (const [index, figure] of sceneNames.figures.entries()) {
      const weather = sceneNames.weathers.slice(index, index + 1);
      await expectSound(draw({ place: 'hills', weather, props: [{ figure, x: 600, glow: true }] }));
    }
  });
});

describe('a prop', () => {
  it.each([{ figure: 'mule' }, { icon: 'fox' }] as const)(
    'stands on its ground: %o',
    async (shape) => {
      const { palette, props } = sceneRecipe.parse({
        place: 'hills',
        props: [{ ...shape, x: 200, size: 100 }],
      });
      const stage = new Stage(palette, [0, 0], seededRandom('seed'));
      const slope = { art: '', ground: (x: number) => x + 50, depth: 1 };
      const art = props.map((prop) => drawProp(stage, prop, slope, [0, 0])).join('');
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400">${art}</svg>`;

      const alpha = await sharp(Buffer.from(svg)).extractChannel('alpha').raw().toBuffer();
      const lowestRow = alpha.findLastIndex((value) => value > 0) / 400;
      expect(Math.abs(lowestRow - 250)).toBeLessThan(2);
    },
  );
});

describe('sceneRecipe', () => {
  it.each([
    ['an unknown place', { place: 'moon' }],
    ['a colour that is not hex', { place: 'hills', palette: { sky: 'red"/>' } }],
    ['an unknown icon', { place: 'hills', props: [{ icon: 'no-such-icon', x: 1 }] }],
    ['a prop with no shape', { place: 'hills', props: [{ x: 1 }] }],
    ['a prop with two shapes', { place: 'hills', props: [{ icon: 'fox', figure: 'mule', x: 1 }] }],
    ['a prop outside the picture', { place: 'hills', props: [{ figure: 'mule', x: 5000 }] }],
  ])('refuses %s', (_, recipe) => {
    expect(sceneRecipe.safeParse(recipe).success).toBe(false);
  });
});

describe('standInScene', () => {
  it('gives different questions different scenes', () => {
    const scenes = Array.from({ length: 20 }, (_, id) => standInScene(seededRandom(`q${id}`)));
    const looks = new Set(scenes.map(({ place, palette }) => place + palette.sky));
    expect(looks.size).toBeGreaterThan(10);
  });
});
