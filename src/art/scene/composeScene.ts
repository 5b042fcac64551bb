import { withRelativePaths } from '../relativePaths.ts';
import { svgDocument, type Random } from '../svg.ts';
import { drawProp } from './drawProp.ts';
import { places } from './drawings/places/places.ts';
import type { SceneRecipe } from './recipe.ts';
import { sceneHeight, sceneWidth } from './shapes.ts';
import { heavenlyBody, rays, sky } from './drawings/sky.ts';
import { pageColour, Stage } from './stage.ts';
import { weathers } from './drawings/weather.ts';

/** Draws a recipe as an opaque SVG, 1200 by 600, whose foot fades into the page. */
export function composeScene(recipe: SceneRecipe, random: Random): string {
  const { light } = recipe;
  const stage = new Stage(recipe.palette, [light.x, light.y], random);
  const setting = places[recipe.place](stage);

  const weather = (plane: string): string[] =>
    recipe.weather
      .map((name) => weathers[name])
      .filter((kind) => kind.plane === plane)
      .map((kind) => kind.draw(stage));
  const props = (layer: 'far' | 'near'): string[] =>
    recipe.props
      .filter((prop) => prop.layer === layer)
      .map((prop) => drawProp(stage, prop, setting[layer], setting.lamp ?? stage.sun));

  const art = [
    sky(stage),
    ...weather('space'),
    heavenlyBody(stage, light.body, light.size),
    ...weather('sky'),
    setting.far.art,
    light.rays ? rays(stage) : '',
    ...props('far'),
    setting.near.art,
    ...props('near'),
    setting.front ?? '',
    ...weather('air'),
    stage.wash(sceneHeight, sceneHeight - 60, pageColour, 1),
  ].join('');

  const pen = 'stroke-linecap="round" stroke-linejoin="round"';
  return svgDocument(
    sceneWidth,
    sceneHeight,
    withRelativePaths(`<defs>${stage.definitions}</defs><g ${pen}>${art}</g>`),
  );
}
