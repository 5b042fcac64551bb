import { mix, richMix } from '../colour.ts';
import { polygon } from '../../svg.ts';
import { fill, put } from '../paint.ts';
import { around, box, oval, repeat, sceneHeight, sceneWidth } from '../shapes.ts';
import type { Stage } from '../stage.ts';

export function sky(stage: Stage): string {
  const { sky: zenith, haze, light } = stage.palette;
  const middle = richMix(zenith, haze, 0.52);
  const paint = stage.fade(0, 520, zenith, middle, haze, mix(haze, light, 0.55));
  return fill(box(0, 0, sceneWidth, sceneHeight), paint);
}

/** The sun or moon, in rings of haze. */
export function heavenlyBody(
  stage: Stage,
  body: 'sun' | 'moon' | 'crescent' | 'none',
  size: number,
): string {
  const [x, y] = stage.sun;
  const { light, haze } = stage.palette;
  const radius = size / 2;
  const bloom = stage.glow(x, y, 300 + size * 1.4, mix(light, haze, 0.45), 0.8, 0.8);
  if (body === 'none') return bloom;
  const scaled = (art: string): string => put(art, x, y, { scale: radius / 50 });
  const bright = mix(light, '#ffffff', 0.35);
  if (body === 'crescent') {
    const sickle = fill('M10-49A50 50 0 1 0 44 24A43 43 0 0 1 10-49z', bright);
    return stage.glow(x, y, size * 3, haze, 0.55) + scaled(sickle);
  }
  const rings = repeat(3, (ring) => fill(oval(x, y, radius + 14 * (ring + 1) ** 1.5), light, 0.09));
  const seas = oval(-17, -16, 13, 11) + oval(-4, -24, 9, 7) + oval(20, 6, 9) + oval(-10, 25, 6);
  const face = body === 'moon' ? scaled(fill(seas, haze, 0.22)) : '';
  return bloom + rings + fill(oval(x, y, radius), bright) + face;
}

/** Shafts that fan out from the sun. */
export function rays(stage: Stage): string {
  const [x, y] = stage.sun;
  const fan = repeat(17, (index) => {
    const turn = (index + stage.between(0, 0.5)) / 17;
    const edge = turn + stage.between(0.008, 0.028);
    return polygon([[x, y], around(x, y, 1200, turn), around(x, y, 1200, edge)]);
  });
  return stage.clip(fan, stage.glow(x, y, 720, stage.palette.light, 0.36));
}
