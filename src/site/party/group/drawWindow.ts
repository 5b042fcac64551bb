import { seededRandom } from '../../../engine/random.ts';
import { backlit, drawFoil, drawRose, glass } from './drawRoundels.ts';
import { archPath, portraitRatio, springOf, windowSize } from './windowLayout.ts';
import type { Circle, WindowLayout } from './windowLayout.ts';

const { width, jamb, bar, plate, pool } = windowSize;
const { lead, gold, ruby, cobalt } = glass;

/** From the deepest shadow to the edge that catches the light, with each one's share of a bar's width. */
const mouldings = [
  ['#0d0912', 1.25],
  ['#39313a', 1],
  ['#675b58', 0.62],
  ['#c2ae8c', 0.18],
] as const;

/** Diamond panes, each a little lighter or darker than the colour behind them. */
function quarries(): string {
  const random = seededRandom('quarries');
  const panes = Array.from({ length: 50 }, (_, index) => {
    const row = Math.floor(index / 5);
    const [x, y] = [(index % 5) * 36 + (row % 2) * 18, row * 27];
    const paint = `fill="${random() < 0.5 ? '#000' : '#cfe6ff'}" fill-opacity="${(random() * 0.3).toFixed(2)}"`;
    // A pane on the tile's edge is drawn again on the far side, so that tiles join unseen.
    const copies = [
      [x, y],
      ...(x ? [] : [[180, y]]),
      ...(y ? [] : [[x, 270]]),
      ...(x || y ? [] : [[180, 270]]),
    ];
    return `<path d="${copies.map((at) => `M${at.join(' ')}m0-27 18 27-18 27-18-27z`).join('')}" ${paint}/>`;
  });
  return `<pattern id="quarries" x="${width / 2}" width="180" height="270" patternUnits="userSpaceOnUse"><g stroke="${lead}" stroke-width="2.4">${panes.join('')}</g></pattern>`;
}

const stop = (offset: number, colour: string, opacity: number): string =>
  `<stop offset="${offset}" stop-color="${colour}" stop-opacity="${opacity}"/>`;

const paints =
  `<radialGradient id="glow">${stop(0, '#fff3c9', 0.42)}${stop(0.7, '#fff3c9', 0)}${stop(1, lead, 0.22)}</radialGradient>` +
  `<radialGradient id="sun">${stop(0, '#fff6d8', 0.6)}${stop(0.3, '#ffd98a', 0.16)}${stop(1, '#ffd98a', 0)}</radialGradient>` +
  `<radialGradient id="dawn" cy=".55" r=".7">${stop(0, '#fff6d8', 1)}${stop(0.4, '#f3c877', 1)}${stop(1, '#6d4a55', 1)}</radialGradient>` +
  '<filter id="soft" x="-50%" y="-50%" width="200%" height="200%"><feGaussianBlur stdDeviation="9"/></filter>';

/** Bars of carved stone. Each moulding is drawn on all of them at once, so that they join. */
function stone(bars: [path: string, thickness: number][]): string {
  return mouldings
    .flatMap(([colour, share]) =>
      bars.map(
        ([path, thickness]) =>
          `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${thickness * share}"/>`,
      ),
    )
    .join('');
}

function ring({ x, y, radius }: Circle): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

/** The outer arch, with the joints between its stones, its two capitals and its sill. */
function surround({ opening }: WindowLayout): string {
  const [spring, sill] = [springOf(opening), opening.top + opening.height];
  const course = (x: number, y: number, length: number, height: number): string =>
    `<rect x="${x}" y="${y}" width="${length}" height="${height}" rx="4" fill="#524849" stroke="${lead}" stroke-width="3"/>` +
    `<path d="M${x + 4} ${y + 4}h${length - 8}" stroke="#c2ae8c" stroke-width="3.5"/>`;
  const outer = archPath(opening, 33).replace('z', '');
  return (
    stone([[outer, 26]]) +
    `<path d="${outer}" fill="none" stroke="${lead}" stroke-width="26" stroke-dasharray="3 74" opacity=".7"/>` +
    stone([[archPath(opening, bar / 2), bar]]) +
    [2, width - jamb - 2]
      .map((x) => course(x, spring - 14, jamb, 16) + course(x + 5, spring + 2, jamb - 10, 14))
      .join('') +
    course(14, sill + 32, width - 28, 20) +
    course(2, sill + 10, width - 4, 24)
  );
}

/** What each light is glazed in: a member's hue, the `dawn` of the next friend's, or nothing yet. */
export type Glazing = { hue: string } | 'dawn' | 'unlit';

const colourOf = (glazing: Glazing): string =>
  glazing === 'dawn' ? gold : glazing === 'unlit' ? '#2b2c55' : backlit(glazing.hue);

/** The colours that the lowest tier throws on the floor. */
function fallingLight({ lights, opening }: WindowLayout, glazings: Glazing[]): string {
  const top = opening.top + opening.height + jamb - 10;
  const spread = (x: number): number => x + (x - width / 2) * 0.07;
  const shafts = lights.map(({ left, width: across, top: apex }, index) => {
    if (apex !== lights.at(-1)?.top) return '';
    const colour = colourOf(glazings[index] ?? 'unlit');
    const [from, to] = [left + 14, left + across - 14];
    return (
      `<linearGradient id="shaft${index}" x2="0" y2="1">${stop(0, colour, 0.62)}${stop(1, colour, 0)}</linearGradient>` +
      `<path d="M${from} ${top}H${to}L${spread(to)} ${top + pool}H${spread(from)}z" fill="url(#shaft${index})"/>`
    );
  });
  return `<g filter="url(#soft)">${shafts.join('')}</g>`;
}

/** A great window without its portraits and names, as the address of an SVG. */
export function drawWindow(layout: WindowLayout, glazings: Glazing[]): string {
  const { opening, lights, rose, foils, height } = layout;
  const members = glazings.flatMap((each) => (typeof each === 'string' ? [] : backlit(each.hue)));
  const hues = members.length > 1 ? members : [members[0] ?? ruby, gold];
  const leaded = (path: string, paint: string): string =>
    `<path d="${path}" fill="${paint}"/><path d="${path}" fill="url(#quarries)"/>`;
  const lancets = lights.map((light, index) => {
    const glazing = glazings[index] ?? 'unlit';
    const foot = light.top + light.width * portraitRatio;
    const band = `M${light.left} ${foot}h${light.width}v${plate}h${-light.width}z`;
    const apron = light.top + light.height - foot - plate;
    const gem = {
      x: light.left + light.width / 2,
      y: foot + plate + apron / 2,
      radius: apron * 0.36,
    };
    return (
      leaded(archPath(light), glazing === 'dawn' ? 'url(#dawn)' : colourOf(glazing)) +
      (glazing === 'unlit'
        ? `<path d="${archPath(light)}" fill="url(#glow)" opacity=".4"/>`
        : `<path d="${band}" fill="${colourOf(glazing)}"/><path d="${band}" fill="${lead}" opacity=".84"/>` +
          `<rect x="${light.left + 7}" y="${foot + 5}" width="${light.width - 14}" height="${plate - 13}" fill="none" stroke="${gold}" stroke-opacity=".5" stroke-width="2"/>` +
          (apron > 1 ? drawFoil(gem, gold) : ''))
    );
  });
  const transoms = [...new Set(lights.map(({ top, height }) => top + height + bar / 2))];
  const body = [
    fallingLight(layout, glazings),
    leaded(archPath(opening), cobalt),
    ...lancets,
    drawRose(rose, hues),
    ...foils.map((foil, index) => drawFoil(foil, hues[(index >> 1) % hues.length] ?? gold)),
    stone([
      ...lights.map((light): [string, number] => [archPath(light, bar / 2), bar]),
      ...transoms.map((y): [string, number] => [`M${jamb} ${y}H${width - jamb}`, bar]),
      [ring({ ...rose, radius: rose.radius + 3 }), bar],
      ...foils.map((foil): [string, number] => [
        ring({ ...foil, radius: foil.radius + 3 }),
        bar * 0.6,
      ]),
    ]),
    surround(layout),
    `<circle cx="${rose.x}" cy="${rose.y}" r="${rose.radius * 1.5}" fill="url(#sun)"/>`,
  ];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${Math.round(height)}" viewBox="0 0 ${width} ${height}" stroke-linejoin="round"><defs>${quarries()}${paints}</defs>${body.join('')}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
