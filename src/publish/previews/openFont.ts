import { create, type Font } from 'fontkit';
import type { Theme } from '../../format/look.ts';
import type { Platform } from '../Platform.ts';

const files: Record<Theme['bodyFont'], string> = {
  cinzel: 'cinzel/files/cinzel-latin-600-normal',
  garamond: 'eb-garamond/files/eb-garamond-latin-400-italic',
  bricolage: 'bricolage-grotesque/files/bricolage-grotesque-latin-700-normal',
  'inter-bold': 'inter/files/inter-latin-600-normal',
  inter: 'inter/files/inter-latin-400-normal',
  system: 'inter/files/inter-latin-400-normal',
  mono: 'inter/files/inter-latin-400-normal',
};

const fileOf = (stem: string): string => `@fontsource/${stem}.woff2`;

/** Every font that a platform may be asked for. */
export const fontFiles: string[] = [...new Set(Object.values(files))].map(fileOf);

const opened = new Map<string, Font>();

/** One of a theme's fonts. Each is parsed once. */
export async function openFont(name: Theme['bodyFont'], platform: Platform): Promise<Font> {
  const file = fileOf(files[name]);
  const known = opened.get(file);
  if (known) return known;
  const bytes = await platform.readFont(file);
  // Another picture may have opened it during the wait.
  const font = opened.get(file) ?? (create(bytes) as Font);
  opened.set(file, font);
  return font;
}
