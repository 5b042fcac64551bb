import { round, type Random } from '../../svg.ts';
import { disc, sector, times } from '../../window/pane.ts';

/* The portal's left half. x is measured from the middle of the doorway, y from the top. */

const JOINT = '#0d0a18';
const SPRING = 338;
const CROSS = 70;

/** The paints that the stone uses. Colour comes from the glass above and the lanterns below. */
export const STONE_PAINTS =
  '<radialGradient id="stone" gradientUnits="userSpaceOnUse" cx="0" cy="400" r="470">' +
  '<stop offset=".25" stop-color="#77647c"/><stop offset=".6" stop-color="#403859"/>' +
  '<stop offset="1" stop-color="#221d38"/></radialGradient>' +
  '<linearGradient id="shaft"><stop stop-color="#171329"/><stop offset=".45" stop-color="#463c5e"/>' +
  '<stop offset=".8" stop-color="#a3837a"/><stop offset="1" stop-color="#3b3050"/></linearGradient>' +
  '<linearGradient id="tread" x2="0" y2="1"><stop stop-color="#8a7278"/>' +
  '<stop offset=".3" stop-color="#433956"/><stop offset="1" stop-color="#1a152c"/></linearGradient>';

/** The pointed arch of a given half width, closed at the lintel. */
export function portalArch(half: number): string {
  const radius = half + CROSS;
  const apex = round(SPRING - Math.sqrt(radius ** 2 - CROSS ** 2));
  const arc = `A${radius} ${radius} 0 0 1`;
  return `M${-half} 366V${SPRING}${arc} 0 ${apex}${arc} ${half} ${SPRING}V366z`;
}

/** Repeats a shape, drawn above the origin, up the curve of the arch. */
function alongArch(path: string, count: number, degrees: number, extra = (): string => ''): string {
  const copies = times(count, (index) => {
    const turn = round((index + 0.5) * degrees - 90, 1);
    return `<path d="${path}" transform="rotate(${turn})"${extra()}/>`;
  });
  return `<g transform="translate(${CROSS} ${SPRING})">${copies.join('')}</g>`;
}

function archivolts(random: Random): string {
  const weathered = (): string => ` fill-opacity="${round(random() * 0.4, 1)}"`;
  const roll = (half: number): string =>
    `<g fill="none"><path d="${portalArch(half)}" stroke-width="13"/>` +
    `<path d="${portalArch(half)}" stroke="#54486b" stroke-width="8"/>` +
    `<path d="${portalArch(half - 2)}" stroke="#b3959a" stroke-width="2"/></g>`;
  return (
    `<g fill="#4a4063">${alongArch('M-7-320q-9-16 3-22 13-3 12 8-7-3-7 3l6 11z', 10, 7.4)}</g>` +
    `<path d="${portalArch(248)}" fill="url(#stone)"/>` +
    `<g fill="${JOINT}">${alongArch(sector(286, 318, 6.5), 12, 6.5, weathered)}</g>` +
    `<path d="${portalArch(214)}" fill="#181329"/>` +
    `<g fill="url(#gilt)" opacity=".8">${alongArch('M0-281q2 9 10 11-8 2-10 11-2-9-10-11 8-2 10-11z', 14, 5.4)}</g>` +
    `<path d="${portalArch(186)}" fill="url(#stone)"/>` +
    `<g fill="${JOINT}">${alongArch(sector(234, 256, 8.2), 9, 8.2, weathered)}</g>` +
    [248, 214, 186].map(roll).join('')
  );
}

function column(x: number): string {
  return (
    `<g transform="translate(${x})" fill="url(#shaft)"><path d="M-11 410h22v366h-22z"/>` +
    '<path d="M-11 412q0-18-7-32h36q-7 14-7 32zM-17 810v-24h34v24z"/>' +
    '<path d="M-9 408q-5-14 0-22 5 8 4 22 0-16 5-24 5 8 5 24-1-14 4-22 5 8 0 22" fill="none" stroke-width="1"/>' +
    '<rect x="-15" y="774" width="30" height="12" rx="6"/>' +
    '<path d="M-13 410h26v6h-26zM-13 598h26v7h-26z" fill="url(#gilt)"/></g>'
  );
}

function buttress(random: Random): string {
  const courses = times(13, (index) => {
    const block = `M-294 ${342 + index * 36}h48v36h-48z`;
    return `<path d="${block}" fill-opacity="${round(random() * 0.4, 1)}"/>`;
  });
  const crockets = times(5, (index) => {
    const spread = 5 + index * 3;
    return `M${-272 - spread} ${150 + index * 19}${disc(4)}M${-272 + spread} ${150 + index * 19}${disc(4)}`;
  });
  return (
    `<path d="${crockets.join('')}M-272 122${disc(6)}" fill="#54486b"/>` +
    '<path d="M-290 246l18-122 18 122z" fill="url(#shaft)"/>' +
    '<path d="M-294 810V342l4-8v-80l18-26 18 26v80l8 8v468z" fill="url(#stone)"/>' +
    `<g fill="${JOINT}">${courses.join('')}<path d="M-280 324v-48q0-12 8-20 8 8 8 20v48z"/></g>` +
    '<path d="M-298 334h54v12h-54zM-298 776h54v34h-54z" fill="url(#tread)"/>'
  );
}

/** The left half of the carved portal, to be mirrored. */
export function stonework(random: Random): string {
  return (
    `<g stroke="${JOINT}" stroke-width="2" stroke-linejoin="round">` +
    `<path d="M-250 360h100v450h-100z" fill="#120e20"/>${archivolts(random)}${buttress(random)}` +
    `<path d="M-164 380h14v430h-14z" fill="url(#shaft)"/>${[-233, -206, -179].map(column).join('')}` +
    '<path d="M-254 362h90v18h-90z" fill="url(#tread)"/></g>'
  );
}

/** What spans both halves: the lintel with its gilt frieze, and the steps. */
export function lintelAndSteps(): string {
  const frieze = times(15, (index) => `M${index * 21 - 147} 369l7 7-7 7-7-7z`);
  const steps = times(3, (index) => `<path d="M-299 ${810 + index * 16}h598v17h-598z"/>`);
  return (
    `<g stroke="${JOINT}" stroke-width="2" fill="url(#tread)">` +
    `${steps.join('')}<path d="M-168 360H168v30H-168z"/>` +
    '<path d="M-70 810v16M96 810v16M-160 826v16M20 826v16M190 826v16M-60 842v17M120 842v17M-220 842v17"/>' +
    `<path d="${frieze.join('')}" fill="url(#gilt)" stroke-width="1"/></g>`
  );
}
