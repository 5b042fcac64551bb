import { mix } from './colour.ts';
import type { Point } from '../svg.ts';
import { icon } from '../icon.ts';
import type { Figure } from './drawings/figures/figure.ts';
import { figures } from './drawings/figures/figures.ts';
import { held } from './drawings/figures/held.ts';
import { fill, put, stroke } from './paint.ts';
import type { SceneRecipe } from './recipe.ts';
import type { Layer, Stage } from './stage.ts';

type Prop = SceneRecipe['props'][number];

const rimWidth = 1.4;

function iconFigure(name: string): Figure {
  const { path, left, top, width, height } = icon(name);
  return { body: [path], height, foot: [left + width / 2, top + height] };
}

/** Stands a prop on its layer's ground, with a rim of light on the side that faces the lamp. */
export function drawProp(stage: Stage, prop: Prop, layer: Layer, [lampX]: Point): string {
  const figure: Figure = prop.figure ? figures[prop.figure] : iconFigure(prop.icon ?? '');
  const { accent, light } = stage.palette;
  const { height = 100, foot = [0, height], hand } = figure;
  const y = layer.ground(prop.x) - prop.lift;
  const ink = stage.tone(layer.depth);

  const stand = (art: string, x: number, base: number): string =>
    put(put(art, -foot[0], -foot[1]), x, base, { scale: prop.size / height, flip: prop.flip });
  const outline = (paint: string): string => figure.body.map((path) => fill(path, paint)).join('');
  const silhouette = (paint: string): string =>
    outline(paint) +
    (figure.lines ?? []).map(([path, width]) => stroke(path, paint, width)).join('');

  const halo = prop.glow
    ? stage.glow(prop.x, y - prop.size / 2, prop.size * 1.1, accent, 0.75)
    : '';
  if (figure.spectral) {
    const mist = stage.veil(height * 0.3, height * 1.05, mix(light, '#ffffff', 0.4), 0.95);
    return halo + stand(silhouette(mist) + (figure.detail?.(stage, ink) ?? ''), prop.x, y);
  }

  const rim = stand(
    outline(stage.tone(-0.25)),
    prop.x + Math.sign(lampX - prop.x) * rimWidth,
    y - 1,
  );
  const body =
    silhouette(ink) +
    fill(figure.cloth ?? '', mix(accent, ink, 0.12)) +
    (figure.detail?.(stage, ink) ?? '');
  if (!prop.holds || !hand) return halo + rim + stand(body, prop.x, y);

  // The shine goes behind its bearer, whom it would otherwise turn grey.
  const shine = put(stage.glow(2, -4, 60, '#ffe9a8', 0.9), ...hand);
  const thing = put(held[prop.holds](ink), ...hand);
  return halo + stand(shine, prop.x, y) + rim + stand(body + thing, prop.x, y);
}
