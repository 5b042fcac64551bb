import type { Content } from '../../format/files.ts';
import type { Theme } from '../../format/look.ts';
import type { Platform } from '../Platform.ts';
import { lettering } from './lettering.ts';
import { openFont } from './openFont.ts';

/** What a link's picture shows. */
export interface Subject {
  art: Content;
  hue: string;
  eyebrow: string;
  title: string;
  line: string;
  /** Whether it stands for one result, and not the whole quiz. */
  isResult?: boolean;
}

/** The size that chat apps and social sites expect. */
export const previewSize = { width: 1200, height: 630 } as const;

/** A link's picture: art on the left and words on the right, or art alone if its title has no font. */
export async function previewPicture(
  { art, hue, eyebrow, title, line }: Subject,
  theme: Theme,
  platform: Platform,
): Promise<Uint8Array> {
  const displayFont = await openFont(theme.displayFont, platform);
  const bodyFont = await openFont(theme.bodyFont, platform);
  const { width, height } = previewSize;
  const heading = lettering(title, {
    font: displayFont,
    colour: theme.accent,
    size: 92,
    width: 540,
    lines: 2,
  });
  const blocks = heading
    ? [
        lettering(eyebrow, {
          font: displayFont,
          colour: theme.muted,
          size: 28,
          width: 540,
          lines: 1,
        }),
        heading,
        lettering(line, {
          font: bodyFont,
          colour: theme.text,
          size: 42,
          width: 520,
          lines: 4,
        }),
      ].filter((block) => block !== undefined)
    : [];
  const gap = 14;
  let top = (height - blocks.reduce((sum, block) => sum + block.height + gap, -gap)) / 2;
  const words = blocks.map((block) => {
    const placed = `<g transform="translate(860 ${top})">${block.markup}</g>`;
    top += block.height + gap;
    return placed;
  });

  const middle = heading ? 310 : width / 2;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <radialGradient id="glow" gradientUnits="userSpaceOnUse" cx="${middle}" cy="315" r="760">
      <stop stop-color="${hue}" stop-opacity="${theme.scheme === 'dark' ? 0.6 : 0.16}"/>
      <stop offset="1" stop-color="${hue}" stop-opacity="0"/>
    </radialGradient>
    <path d="M0 0H${width}V${height}H0z" fill="${theme.page}"/>
    <path d="M0 0H${width}V${height}H0z" fill="url(#glow)"/>
    <rect x="18" y="18" width="${width - 36}" height="${height - 36}" rx="18" fill="none" stroke="${theme.accent}" stroke-opacity=".6" stroke-width="2"/>
    ${words.join('')}
  </svg>`;
  const room = heading ? 520 : 1100;
  const box = { left: middle - room / 2, top: 40, width: room, height: height - 80 };
  return platform.imaging.draw(art, box, { width, height, svg }, 'jpeg');
}
