import * as z from 'zod';
import { composeCharacter } from '../../src/art/character/composeCharacter.ts';
import { characterRecipe } from '../../src/art/character/recipe.ts';
import { composeScene } from '../../src/art/scene/composeScene.ts';
import { sceneRecipe } from '../../src/art/scene/recipe.ts';
import { composeWindow } from '../../src/art/window/composeWindow.ts';
import { portraitFigures } from '../../src/art/window/drawings/portrait/figures.ts';
import { heads } from '../../src/art/window/drawings/portrait/heads.ts';
import { windowRecipe } from '../../src/art/window/recipe.ts';
import { seededRandom } from '../../src/engine/random.ts';

/** The part of a drawing that a tile shows: left, top, width and height. */
export type View = [number, number, number, number];

/** One picture in the manual: a tile for each name that a field of a recipe takes. */
export interface Sheet {
  /** The page in `docs/making/art/` that shows it. */
  page: string;
  /** The picture's path from that page. */
  file: string;
  title: string;
  names: string[];
  columns: number;
  view: View;
  draw(name: string): string;
}

/** How a field is shown: in which part of the drawing, and in which recipe. */
interface Framing extends Pick<Sheet, 'columns' | 'view'> {
  recipe(name: string): object;
}

/** Each field of a JSON Schema that takes one of a list of names, by a path such as `light.body`. */
function namedFields(
  schema: z.core.JSONSchema.BaseSchema,
  path: string[] = [],
): [string, string[]][] {
  if (schema.enum) return [[path.join('.'), schema.enum.map(String)]];
  const parts = Object.entries(schema.properties ?? {}).map(([key, part]) => ({
    part,
    path: [...path, key],
  }));
  return [...parts, { part: schema.items, path }].flatMap(({ part, path }) =>
    typeof part === 'object' && !Array.isArray(part) ? namedFields(part, path) : [],
  );
}

function sheetsOf<Recipe>(
  page: string,
  schema: z.ZodType<Recipe>,
  compose: (recipe: Recipe) => string,
  framingOf: (field: string) => Framing,
  otherFields: [string, string[]][] = [],
): Sheet[] {
  const fields = [...namedFields(z.toJSONSchema(schema, { io: 'input' })), ...otherFields];
  return fields.map(([title, names]) => {
    const { recipe, ...layout } = framingOf(title);
    const file = `${page}/${title.replace(/\W+/g, '-')}.webp`;
    const draw = (name: string): string => compose(schema.parse(recipe(name)));
    return { page: `${page}.md`, file, title, names, draw, ...layout };
  });
}

const headFor: Record<string, string> = { none: 'visored-helm', robe: 'hood', sage: 'pointy-hat' };

const portraits: Record<string, Framing['recipe']> = {
  body: (body) => ({ figure: headFor[body] ?? 'windswept-head', body }),
  holds: (name) => ({ figure: 'kettle-hat', body: 'cloak', holds: [name] }),
  'drawn heads': (figure) => ({ figure, body: 'cloak' }),
  'whole portraits': (figure) => ({ figure }),
};

function windowFraming(field: string): Framing {
  const portrait = portraits[field];
  if (portrait) return { columns: 6, view: [70, 170, 640, 640], recipe: portrait };
  const hues = ['#1f8a9c', '#c4641f'];
  const recipe = (name: string): object => ({ figure: 'heron', scale: 0.8, hues, [field]: name });
  if (field === 'tracery') return { columns: 4, view: [0, 0, 780, 520], recipe };
  if (field === 'ground') return { columns: 4, view: [0, 560, 780, 380], recipe };
  return { columns: 6, view: [0, 0, 780, 940], recipe };
}

const day = { sky: '#4a7fb5', haze: '#ffe3b8', land: '#9c7fa8' };
const night = { sky: '#0c1238', haze: '#44568f', land: '#232a55' };

function sceneFraming(field: string): Framing {
  if (field === 'place') {
    return { columns: 4, view: [0, 0, 1200, 600], recipe: (place) => ({ place }) };
  }
  if (field === 'light.body') {
    const recipe = (body: string): object => ({ place: 'shore', light: { body } });
    return { columns: 7, view: [450, 110, 300, 300], recipe };
  }
  const unlit = { place: 'hills', light: { body: 'none' } };
  if (field === 'weather') {
    const recipe = (name: string): object => ({
      ...unlit,
      palette: ['birds', 'clouds'].includes(name) ? day : night,
      weather: [name],
    });
    return { columns: 4, view: [380, 0, 520, 520], recipe };
  }
  const recipe = (name: string): object => {
    const prop = { figure: 'healer', x: 600, size: name === 'serpent' ? 130 : 220 };
    return { ...unlit, palette: day, props: [{ ...prop, [field.replace('props.', '')]: name }] };
  };
  return { columns: 7, view: [410, 170, 400, 400], recipe };
}

const onTheHead = ['skin', 'hair', 'hairColour', 'beard', 'face', 'eyewear', 'headwear'];

/** The poses that some props were drawn for. */
const poseFor: Record<string, string> = {
  'tab-key': 'hug',
  'fishing-rod': 'cast',
  'router-staff': 'plant',
  extinguisher: 'sip',
  keyboard: 'draw',
};

const characters: Record<string, Framing['recipe']> = {
  accent: (accent) => ({ accent, prop: 'surfboard' }),
  prop: (prop) => ({ prop, pose: poseFor[prop] }),
  spare: (spare) => ({ spare, pose: 'chill' }),
};

function characterFraming(field: string): Framing {
  const recipe = characters[field] ?? ((name) => ({ [field]: name }));
  if (onTheHead.includes(field)) return { columns: 10, view: [196, 20, 360, 360], recipe };
  if (field === 'shoes') return { columns: 7, view: [246, 590, 260, 160], recipe };
  return { columns: 7, view: [0, 0, 780, 780], recipe };
}

/** Every sheet. The fields and their names come from the recipes' schemas. */
export const recipeSheets: Sheet[] = [
  ...sheetsOf(
    'windows',
    windowRecipe,
    (recipe) => composeWindow(recipe, seededRandom('manual')),
    windowFraming,
    [
      ['drawn heads', [...heads.keys()]],
      ['whole portraits', [...portraitFigures.keys()]],
    ],
  ),
  ...sheetsOf(
    'scenes',
    sceneRecipe,
    (recipe) => composeScene(recipe, seededRandom('manual')),
    sceneFraming,
  ),
  ...sheetsOf('characters', characterRecipe, composeCharacter, characterFraming),
];

/** A sheet's text alternative. The picture records it too, so a test can tell that one is stale. */
export function describeSheet({ title, names }: Sheet): string {
  return `${title}: ${names.join(', ')}`;
}
