import { round, type Random } from '../svg.ts';
import { times } from './pane.ts';

/** The paint `#light`: a bloom that spills over the lead in the middle, and dusk at the edges. */
export const LIGHT =
  '<radialGradient id="light" r=".62"><stop stop-color="#ffe9a0" stop-opacity=".26"/>' +
  '<stop offset=".56" stop-color="#ffe9a0" stop-opacity="0"/>' +
  '<stop offset=".57" stop-color="#05020f" stop-opacity="0"/>' +
  '<stop offset="1" stop-color="#05020f" stop-opacity=".5"/></radialGradient>';

/** The paint `#gilt`, for metal that reflects light rather than letting it through. */
export const GILT =
  '<linearGradient id="gilt" x2=".4" y2="1"><stop stop-color="#fbe9ac"/>' +
  '<stop offset=".5" stop-color="#d2a04a"/><stop offset="1" stop-color="#8a5e22"/></linearGradient>';

/** The paint `#reams`: the streaks and seed bubbles of blown glass, drawn so as to need no filter. */
export function reams(random: Random): string {
  const streak = (): string => {
    const length = round(40 + random() * 80);
    const bow = round(random() * 16 - 8);
    const start = `M${round(random() * (230 - length))} ${round(8 + random() * 150)}`;
    return `${start}q${round(length / 2)} ${bow} ${length} 0q-${round(length / 2)} ${bow + 7}-${length} 0`;
  };
  const seed = (): string => `M${round(2 + random() * 226)} ${round(2 + random() * 166)}h1`;
  return (
    '<pattern id="reams" width="230" height="170" patternUnits="userSpaceOnUse" patternTransform="rotate(-52)">' +
    `<path d="${times(20, streak).join('')}" fill="#fff" opacity=".035"/>` +
    `<path d="${times(20, streak).join('')}" fill="#201" opacity=".055"/>` +
    `<path d="${times(24, seed).join('')}" stroke="#fff" stroke-width="2" stroke-linecap="round" opacity=".14"/>` +
    '</pattern>'
  );
}
