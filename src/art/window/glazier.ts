import { colord } from 'colord';
import { round, type Random } from '../svg.ts';
import type { Glass, Layer, Pane } from './pane.ts';

export const LEAD = '#0a0710';

const BRIGHTEST = 7;

/** Turns panes into markup, and remembers which gradients that markup needs. */
export interface Glazier {
  /** A paint for one glass, from tone 0 (unlit) to 7 (blazing). */
  paint(glass: Glass, tone: number): string;
  glaze(layers: readonly Layer[]): string;
  /** The gradients handed out so far, so call it last. */
  gradients(): string;
}

/**
 * Exposes each channel as film would, rather than mixing in white: lit ruby turns to fire and lit
 * sapphire to sky, and neither goes chalky.
 */
function backlit(hex: string, tone: number): string {
  const exposure = 1.46 ** (tone - 3.4);
  const expose = (channel: number): number => 255 * (1 - (1 - channel / 258) ** exposure);
  const { r, g, b } = colord(hex).toRgb();
  return colord({ r: expose(r), g: expose(g), b: expose(b) }).toHex();
}

/** Turns the main hue a little toward the accent; a true mix of opposites would be mud. */
function blend(main: string, accent: string): string {
  const apart = ((colord(accent).hue() - colord(main).hue() + 540) % 360) - 180;
  return colord(main)
    .rotate(Math.max(-16, Math.min(16, apart / 2)))
    .toHex();
}

function element({ path, transform }: Pane, attributes = ''): string {
  return `<path d="${path}"${transform ? ` transform="${transform}"` : ''}${attributes}/>`;
}

export function createGlazier([main, accent]: readonly [string, string], random: Random): Glazier {
  const colours: Record<Glass, string> = {
    main,
    accent,
    blend: blend(main, accent),
    gold: '#d38e30',
    silver: '#7f92b8',
    jet: '#201f33',
    flesh: '#b4744e',
    ember: '#c8420e',
    wood: '#7c3c18',
  };
  const gradients = new Map<string, string>();

  function paint(glass: Glass, tone: number): string {
    const step = Math.max(0, Math.min(BRIGHTEST, round(tone)));
    const id = `${glass.charAt(0)}${step}`;
    const lit = `<stop stop-color="${backlit(colours[glass], step + 1.2)}"/>`;
    const dim = `<stop offset="1" stop-color="${backlit(colours[glass], step - 1.3)}"/>`;
    gradients.set(id, `<radialGradient id="${id}" cy=".62" r=".72">${lit}${dim}</radialGradient>`);
    return `url(#${id})`;
  }

  function toneOf({ at, lift = 0 }: Pane): number {
    return 5.7 - Math.hypot(...at) / 125 + lift + (random() - 0.5) * 2.2;
  }

  // Each pane stays an element of its own, so that the gradient fits it and it glows by itself.
  function glazeLayer({ panes, lead, open }: Layer): string {
    const fillOf = (pane: Pane): string =>
      open ? 'none' : paint(pane.glass, pane.tone ?? toneOf(pane));
    const [first] = panes;
    if (first && panes.length === 1)
      return element(first, ` fill="${fillOf(first)}" stroke-width="${lead}"`);

    const byFill = new Map<string, string>();
    for (const pane of panes) {
      const fill = fillOf(pane);
      byFill.set(fill, (byFill.get(fill) ?? '') + element(pane));
    }
    const groups = [...byFill].map(([fill, paths]) => `<g fill="${fill}">${paths}</g>`);
    return `<g stroke-width="${lead}">${groups.join('')}</g>`;
  }

  return {
    paint,
    glaze: (layers) =>
      `<g stroke="${LEAD}" stroke-linejoin="round">${layers.map(glazeLayer).join('')}</g>`,
    gradients: () => [...gradients.values()].sort().join(''),
  };
}
