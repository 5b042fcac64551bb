import { z } from 'zod';
import { fonts, type Look, type Theme } from '../../engine/look.ts';
import { optionalText } from './fields.ts';

const colour = z
  .string()
  .trim()
  .regex(/^#[0-9a-fA-F]{6}$/, 'write a colour such as "#173ba6"');
const font = z.enum(Object.keys(fonts) as (keyof typeof fonts)[]);

/** `ui.json`. */
export const uiSchema = z.strictObject({
  $schema: optionalText,
  art: z
    .enum(['glass', 'flat'])
    .optional()
    .describe('`glass`: a door, scenes and windows. `flat`: characters and a group picture.'),
  cover: optionalText.describe(
    'A picture in assets/ for the landing page, in place of the door or the cast.',
  ),
  theme: z
    .strictObject({
      scheme: z
        .enum(['dark', 'light'])
        .describe('Picks the colours that the other tokens start from.'),
      page: colour,
      surface: colour.describe('Panels and options.'),
      line: colour,
      text: colour,
      muted: colour.describe('Less important text.'),
      accent: colour,
      onAccent: colour.describe('Text on the accent colour.'),
      displayFont: font,
      bodyFont: font,
      radius: z.number().min(0).max(32).describe('Of corners, in pixels.'),
    })
    .partial()
    .optional(),
});

/** How a quiz looks, as its author wrote it. */
export type WrittenUi = z.infer<typeof uiSchema>;

const themes: Record<Theme['scheme'], Theme> = {
  dark: {
    scheme: 'dark',
    page: '#0c0a14',
    surface: '#181327',
    line: '#3a3052',
    text: '#f1e9d8',
    muted: '#b4aac6',
    accent: '#e3bf6e',
    onAccent: '#1a1206',
    displayFont: 'cinzel',
    bodyFont: 'garamond',
    radius: 8,
  },
  light: {
    scheme: 'light',
    page: '#fafafa',
    surface: '#ffffff',
    line: '#d9dce1',
    text: '#1c1f26',
    muted: '#555c69',
    accent: '#3447b8',
    onAccent: '#ffffff',
    displayFont: 'inter-bold',
    bodyFont: 'inter',
    radius: 10,
  },
};

/** Fills in what `ui.json` leaves out. Flat art starts from a light theme, and glass from a dark one. */
export function lookOf({ art = 'glass', theme }: WrittenUi): Look {
  return {
    art,
    theme: { ...themes[theme?.scheme ?? (art === 'flat' ? 'light' : 'dark')], ...theme },
  };
}
