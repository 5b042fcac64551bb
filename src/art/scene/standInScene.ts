import { pick } from '../pick.ts';
import type { Random } from '../svg.ts';
import { sceneRecipe, type SceneRecipe } from './recipe.ts';

const settings = ['hills', 'hills', 'forest', 'shore', 'crossroads'] as const;

/** Palettes for times of day. */
// prettier-ignore
export const hours = [
  { night: false, sky: '#33266b', haze: '#ffab76', land: '#7a3566', light: '#ffeab5' },
  { night: false, sky: '#1b5c78', haze: '#ffdb94', land: '#2c6a68', light: '#fff5cf' },
  { night: false, sky: '#7d2440', haze: '#ffb45c', land: '#8c2f3c', light: '#fff0b8' },
  { night: false, sky: '#3b56a0', haze: '#ffc9bd', land: '#55509a', light: '#fff3dc' },
  { night: true, sky: '#0d1545', haze: '#7db6e8', land: '#27428a', light: '#e9f5ff' },
  { night: true, sky: '#082838', haze: '#79d6bb', land: '#175a68', light: '#eeffe6' },
  { night: true, sky: '#1c1048', haze: '#d791d6', land: '#4b2e88', light: '#ffeaf3' },
] as const;

/** A lone traveller in a landscape, for a question that has no picture of its own. */
export function standInScene(random: Random): SceneRecipe {
  const between = (low: number, high: number): number => Math.round(low + random() * (high - low));

  const { night, ...palette } = pick(hours, random);
  const flip = random() < 0.5;
  const across = (x: number): number => (flip ? 1200 - x : x);
  const x = between(430, 540);
  const mule = { figure: 'mule', x: across(x - 125), size: 115, flip };
  return sceneRecipe.parse({
    place: pick(settings, random),
    palette,
    light: {
      body: night ? pick(['moon', 'crescent'], random) : 'sun',
      x: across(between(620, 800)),
      y: night ? between(140, 210) : between(220, 290),
      size: between(90, 170),
      rays: !night && random() < 0.5,
    },
    weather: night ? ['stars', pick(['clouds', 'motes'], random)] : ['clouds', 'birds'],
    props: [
      ...(random() < 0.4 ? [mule] : []),
      { figure: 'traveller', x: across(x), flip, holds: night ? 'lantern' : undefined },
    ],
  });
}
