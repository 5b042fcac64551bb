import { icon } from '../icon.ts';
import { round } from '../svg.ts';
import { LEAD, type Glazier } from './glazier.ts';
import { ring } from './pane.ts';
import { picture } from './picture.ts';

function emblem(name: string, paint: string): string {
  const { path, left, top, width, height } = icon(name);
  // Fitted partly by the diagonal, so that a sword from corner to corner stays inside the rim.
  const scale = 192 / (Math.hypot(width, height) + Math.max(width, height));
  const shift = `${round(-left - width / 2)} ${round(-top - height / 2)}`;
  const lead = `stroke="${LEAD}" stroke-width="30" stroke-linejoin="round" paint-order="stroke"`;
  return `<path d="${path}" transform="scale(${round(scale, 3)})translate(${shift})" fill="${paint}" ${lead}/>`;
}

/** A roundel of radius 80 about the origin, holding an icon or else the author's picture. */
export function medallion(name: string, glazier: Glazier, dataUri?: string): string {
  return (
    `<circle r="79" fill="${LEAD}"/>` +
    glazier.glaze([{ panes: ring([61, 74], 12, ['gold'], -0.2), lead: 2.5 }]) +
    `<circle r="58" fill="${glazier.paint('main', 3)}"/>` +
    (dataUri ? picture(dataUri, [-44, -44, 88, 88], 'meet') : emblem(name, '#ffe9a8'))
  );
}
