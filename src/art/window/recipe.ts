import * as z from 'zod';
import { hexColour } from '../hexColour.ts';
import { iconName } from '../iconName.ts';
import { iconNames, windowNames } from '../names.ts';

const hue = hexColour('#173ba6');
const nudge = z.number().min(-150).max(150);
const { heads, portraits } = windowNames;
const figureNames = [...iconNames, ...heads, ...portraits];
const figureName = z.string().refine((name) => figureNames.includes(name), {
  error: (issue) => `unknown icon \`${String(issue.input)}\``,
  params: { choices: figureNames },
});
const prop = z.enum([
  'axe',
  'banner',
  'bough',
  'firebrand',
  'hammer',
  'lantern',
  'letter',
  'lute',
  'mask',
  'orrery',
  'shield',
  'spanner',
  'spear',
  'staff',
  'sword',
]);

/** What an author writes to get a stained-glass window. No field holds free text. */
export const windowRecipe = z
  .strictObject({
    figure: figureName.describe(
      'The game-icons.net icon, or the drawn head, in the middle of the window.',
    ),
    crest: iconName.default('fleur-de-lys').describe('The icon in the upper medallion.'),
    equipment: iconName.default('broadsword').describe('The icon in the lower medallion.'),
    tracery: z
      .enum(['rose', 'lattice', 'flame', 'leaf', 'wave', 'rays', 'stars', 'honeycomb'])
      .default('rose')
      .describe('The pattern of the panes behind the figure.'),
    hues: z
      .tuple([hue, hue])
      .default(['#173ba6', '#ad1730'])
      .describe(
        'The main glass and the accent glass, as #rrggbb. Deep, saturated colours do best.',
      ),
    halo: z
      .enum(['ring', 'sun', 'moon', 'foil', 'star', 'mandorla'])
      .default('ring')
      .describe('The shape of the light behind the figure.'),
    ground: z
      .enum(['hills', 'crags', 'water', 'steps'])
      .default('hills')
      .describe('What the figure stands on.'),
    metal: z
      .enum(['gold', 'silver', 'jet'])
      .default('gold')
      .describe('The glass of the figure. Jet is dark, and suits the moon halo.'),
    body: z
      .enum([
        'none',
        'armour',
        'robe',
        'sage',
        'apron',
        'cloak',
        'coat',
        'doublet',
        'furs',
        'tabard',
      ])
      .default('none')
      .describe(
        'Makes the figure a portrait: robe for a hood, sage for a hat, the rest for a helm or a drawn head.',
      ),
    holds: z
      .array(prop)
      .max(2)
      .default([])
      .describe(
        'What a portrait holds: one thing on the left of the window, then one on the right.',
      ),
    scale: z.number().min(0.5).max(1.4).default(1).describe('Makes the figure larger or smaller.'),
    offset: z
      .tuple([nudge, nudge])
      .default([0, 0])
      .describe('Moves the figure right and down, in a window 780 wide and 940 tall.'),
    flip: z.boolean().default(false).describe('Turns the figure to face the other way.'),
  })
  .refine(
    ({ figure, body, holds }) =>
      body !== 'none' ||
      portraits.includes(figure) ||
      (holds.length === 0 && !heads.includes(figure)),
    {
      path: ['body'],
      error: 'a drawn head, or a figure that holds something, needs a body',
      params: { suggestion: 'name a `body`, such as `armour`' },
    },
  )
  .refine(
    ({ figure, body, holds }) =>
      !portraits.includes(figure) || (body === 'none' && holds.length === 0),
    {
      path: ['body'],
      error: 'a whole portrait has its own body and hands',
      params: { suggestion: 'leave out `body` and `holds`' },
    },
  );

export type WindowRecipe = z.infer<typeof windowRecipe>;
