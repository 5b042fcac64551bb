import * as z from 'zod';
import { hexColour } from '../hexColour.ts';
import { iconName } from '../iconName.ts';
import { sceneNames } from '../names.ts';

const colour = hexColour('#ffb45e');

const palette = z
  .strictObject({
    sky: colour.default('#1d2158').describe('The top of the sky.'),
    haze: colour.default('#f2a279').describe('The horizon and the farthest things. Keep it light.'),
    land: colour.default('#5a3568').describe('The middle distance. Nearer things darken from it.'),
    light: colour.default('#ffe9b8').describe('The sun or moon, and the light that it casts.'),
    accent: colour.default('#e5483f').describe('Scarves, banners and the glow of a prop.'),
  })
  .describe('Five colours, from which every other is mixed.');

const light = z
  .strictObject({
    body: z.enum(['sun', 'moon', 'crescent', 'none']).default('sun').describe('What shines.'),
    x: z.number().min(0).max(1200).default(600).describe('Its centre, from the left.'),
    y: z.number().min(0).max(600).default(260).describe('Its centre, from the top.'),
    size: z.number().min(10).max(500).default(120).describe('Its diameter.'),
    rays: z.boolean().default(false).describe('Whether shafts of light fan out from it.'),
  })
  .describe('The light in the sky. Indoor places bring their own.');

const prop = z
  .strictObject({
    figure: z.enum(sceneNames.figures).optional().describe('A built-in silhouette.'),
    icon: iconName.optional(),
    x: z.number().min(0).max(1200).describe('From the left. A phone shows only 205 to 995.'),
    layer: z.enum(['far', 'near']).default('near').describe('The ground on which it stands.'),
    size: z.number().min(10).max(600).default(150).describe('Its height; the picture is 600 high.'),
    flip: z.boolean().default(false).describe('Mirrors it. Figures face right unless flipped.'),
    glow: z.boolean().default(false).describe('Puts a halo in the accent colour behind it.'),
    lift: z.number().min(-200).max(600).default(0).describe('Its height above the ground.'),
    holds: z.enum(sceneNames.held).optional().describe('What a human figure has in its hand.'),
  })
  .refine(({ figure, icon }) => (figure === undefined) !== (icon === undefined), {
    error: 'a prop needs either `figure` or `icon`',
    params: { suggestion: 'give it exactly one' },
  });

/** A scene as an author writes it. It has no free text, so nothing of theirs reaches the SVG. */
export const sceneRecipe = z.strictObject({
  place: z.enum(sceneNames.places).describe('The setting.'),
  palette: palette.prefault({}),
  light: light.prefault({}),
  weather: z.array(z.enum(sceneNames.weathers)).max(4).default([]).describe('What is in the air.'),
  props: z.array(prop).max(12).default([]).describe('Who and what is there, from back to front.'),
});

export type SceneRecipe = z.output<typeof sceneRecipe>;
