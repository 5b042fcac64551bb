import { round, svgDocument, type Random } from '../../svg.ts';
import { GILT } from '../../window/light.ts';
import { starPath, times } from '../../window/pane.ts';

const OAKS = ['#4a2a18', '#3d2214', '#52301b', '#422516', '#4c2b17'];

const SHADE =
  '<linearGradient id="shade" x1="1" y1=".55" x2="0" y2=".4"><stop stop-color="#ffab4a" stop-opacity=".2"/>' +
  '<stop offset=".35" stop-color="#0a0614" stop-opacity=".1"/>' +
  '<stop offset="1" stop-color="#0a0614" stop-opacity=".6"/></linearGradient>';

const SCROLLS =
  'M14 0C16-44 62-48 64-24 65-10 46-8 45-20q1-7 8-5M70 0C80-6 84-30 100-28c12 2 10 17 1 16q-5-1-3-6';
const STRAP = 'M0-7 108-3q8-10 14-7l16 10-16 10q-6 3-14-7L0 7z';

function planks(random: Random): string {
  const boards = OAKS.map(
    (oak, index) =>
      `<path d="M${index * 30} 0h30v420h-30z" fill="${oak}" stroke="#140a08" stroke-width="2"/>`,
  );
  const grain = times(54, () => {
    const start = `M${round(random() * 150)} ${round(random() * 420 - 60)}`;
    return `${start}q${round(random() * 8 - 4)} 40 0 ${round(60 + random() * 70)}`;
  });
  return `${boards.join('')}<path d="${grain.join('')}" fill="none" stroke="#1c0d08" opacity=".45"/>`;
}

/** Drawn twice, a little apart, so that the iron catches the light along one edge. */
function hinge(y: number): string {
  const rivets = times(5, (index) => `M${10 + index * 27} ${y}h.1`).join('');
  return (
    `<use href="#hinge" y="${y - 1.2}" x=".6" color="#a88a6c"/><use href="#hinge" y="${y}" color="#14111c"/>` +
    `<path d="${rivets}" stroke="#d2a04a" stroke-width="4" stroke-linecap="round"/>`
  );
}

/** The left leaf of the door, 150 by 420, hinged on its left edge. */
export function doorLeaf(random: Random): string {
  const iron =
    `<g id="hinge" fill="currentColor"><path d="${STRAP}"/>` +
    '<g fill="none" stroke="currentColor" stroke-width="4.5" stroke-linecap="round">' +
    `<path d="${SCROLLS}"/><path d="${SCROLLS}" transform="scale(1 -1)"/></g></g>`;
  const studs = [10, 160, 270, 410]
    .flatMap((y) => times(5, (i) => `M${15 + i * 30} ${y}h.1`))
    .join('');
  const handle =
    `<g transform="translate(119 204)" stroke="#14111c"><path d="${starPath(8, 12, 20)}" fill="#14111c" stroke="#a88a6c"/>` +
    '<g fill="none"><circle cy="20" r="18" stroke-width="8"/><circle cy="19" r="18" stroke="url(#gilt)" stroke-width="5"/></g>' +
    '<circle r="7" fill="url(#gilt)"/></g>';
  return svgDocument(
    150,
    420,
    `<defs>${GILT}${SHADE}${iron}</defs>${planks(random)}` +
      `<g stroke-linecap="round"><path d="${studs}" stroke="#14111c" stroke-width="7"/><path d="${studs}" stroke="#8a6e50" stroke-width="2.5"/></g>` +
      `${hinge(82)}${hinge(342)}<path d="M0 0h150v420H0z" fill="url(#shade)"/>${handle}`,
  );
}
