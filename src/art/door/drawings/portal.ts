import { round, svgDocument, type Random } from '../../svg.ts';
import { LEAD, type Glazier } from '../../window/glazier.ts';
import { GILT, LIGHT } from '../../window/light.ts';
import { disc, placed, ring } from '../../window/pane.ts';
import { ivy } from './ivy.ts';
import { roseWindow, ROUNDEL } from './roseWindow.ts';
import { lintelAndSteps, portalArch, STONE_PAINTS, stonework } from './stonework.ts';

function glow(id: string, colour: string, opacity: number): string {
  const stop = (offset: number, share: number): string =>
    `<stop offset="${offset}" stop-color="${colour}" stop-opacity="${round(opacity * share, 2)}"/>`;
  return `<radialGradient id="${id}">${stop(0, 1)}${stop(0.4, 0.35)}${stop(1, 0)}</radialGradient>`;
}

function lantern(glazier: Glazier): string {
  return (
    `<g transform="translate(-238 520)" stroke="${LEAD}" stroke-width="3" stroke-linejoin="round">` +
    '<ellipse rx="62" ry="130" fill="url(#flame)" stroke="none"/>' +
    '<path d="M-42-52q4-30 30-28 14 2 12 18v20M-42-90v54" fill="none" stroke-width="5"/>' +
    `<path d="M-20-20h40l-6 48h-28z" fill="${glazier.paint('gold', 6)}"/>` +
    '<path d="M0-10q11 20 0 28-11-8 0-28z" fill="#fffdf0" stroke="none"/>' +
    '<path d="M-10-20l3 48M10-20l-3 48" stroke-width="2"/>' +
    '<path d="M-24-20Q-6-28 0-46 6-28 24-20zM-16 28h32L3 38 0 48-3 38z" fill="#2a2030"/></g>'
  );
}

/** The story's broken window: one roundel is gone but for a few splinters. */
function missingPane(glazier: Glazier): string {
  const [x, y] = ROUNDEL.at;
  return (
    `<g transform="translate(${round(x)} ${round(y)})">` +
    `<circle r="${ROUNDEL.radius + 3}" fill="#020104" stroke="#fff0c0" stroke-width="4"/>` +
    `<path d="M-33 6-12 12-22 25zM8-33 12-14 26-22zM16 29 20 16 31 12z" fill="${glazier.paint('accent', 6)}"/></g>`
  );
}

function tympanum(glazier: Glazier): string {
  const corners = [-1, 1].map((side) => placed(disc(21), [side * 126, 87], 'accent', 0.4));
  const glass = glazier.glaze([
    { panes: ring([110, 210], 36, ['main', 'blend'], -1.9), lead: 2.5 },
    { panes: corners, lead: 4 },
    {
      panes: corners.map(({ at }) =>
        placed('m0-15 5 10 10 5-10 5-5 10-5-10-10-5 10-5z', at, 'gold', 2),
      ),
      lead: 1.5,
    },
  ]);
  return (
    `<g clip-path="url(#tympanum)"><g transform="translate(0 246)">${glass}` +
    `<g transform="scale(.385)">${roseWindow(glazier, 1.3)}${missingPane(glazier)}</g></g></g>` +
    `<path d="${portalArch(164)}" fill="none" stroke="url(#gilt)" stroke-width="3"/>`
  );
}

/** The portal, 600 by 860, with a hole for the doors at x 150 to 450 and y 390 to 810. */
export function portal(glazier: Glazier, random: Random): string {
  const half = `<g id="half" clip-path="url(#left)">${stonework(random)}</g>`;
  const lanterns = `<g id="lantern">${lantern(glazier)}</g><use href="#lantern" transform="scale(-1 1)"/>`;
  const body =
    `<path d="${portalArch(240)}" fill="#181329"/>${half}<use href="#half" transform="scale(-1 1)"/>` +
    tympanum(glazier) +
    lintelAndSteps() +
    ivy([-268, 806], 460, random) +
    ivy([270, 806], 220, random) +
    lanterns +
    `<path d="M0 3q15 17 6 28 12-6 16 4Q12 37 0 58-12 37-22 35q4-10 16-4Q-15 20 0 3z" fill="url(#gilt)" stroke="${LEAD}" stroke-width="2"/>` +
    '<circle cy="246" r="225" fill="url(#bloom)"/>' +
    '<ellipse cy="816" rx="250" ry="44" fill="url(#flame)"/>';
  const clips =
    '<clipPath id="left"><path d="M-300 0H1v860h-301z"/></clipPath>' +
    `<clipPath id="tympanum"><path d="${portalArch(164)}"/></clipPath>` +
    '<clipPath id="doorway"><path d="M-300 0h600v860h-600zM-150 390v420h300V390z"/></clipPath>';
  const paints =
    glazier.gradients() +
    LIGHT +
    GILT +
    STONE_PAINTS +
    glow('flame', '#ffb648', 0.75) +
    glow('bloom', '#9db4ff', 0.22);
  return svgDocument(
    600,
    860,
    `<defs>${paints}${clips}</defs><g transform="translate(300)" clip-path="url(#doorway)">${body}</g>`,
  );
}
