import { matchings } from '../../../engine/matchings/all.ts';
import type { Analysis } from '../../../balance/analyze/analysisTypes.ts';
import { vias } from '../../../engine/outcome.ts';
import { sayInterval, sayShare } from '../../../balance/wording/figures.ts';
import {
  inOutline,
  reachNote,
  viaNames,
  type Outlined,
} from '../../../balance/wording/findings.ts';
import { markup, type Markup } from './markup.ts';

/** A value's part of a whole, as a CSS length. */
export const part = (value: number, whole: number): string =>
  `${((100 * value) / (whole || 1)).toFixed(2)}%`;

/** A bar that follows the ones before it in its track. */
export const fill = (kind: string, value: number, whole: number): Markup =>
  markup`<i class="${kind}" style="width:${part(value, whole)}"></i>`;

/** An upright line across a track. */
export const targetMark = (value: number, whole: number): Markup =>
  markup`<i class="target" style="left:${part(value, whole)}"></i>`;

/** Some rows as a chart. `kind` holds any more classes. */
export const chart = (rows: Markup[], kind = ''): Markup =>
  markup`<ul class="chart ${kind}">${rows}</ul>`;

/** What each mark of a chart means, by its class. */
export function key(names: Record<string, string>): Markup {
  const keys = Object.entries(names).map(
    ([kind, name]) => markup`<span><i class="${kind}"></i>${name}</span>`,
  );
  return markup`<p class="key">${keys}</p>`;
}

/** The figure says all that the bar does, so the bar is hidden from screen readers. */
export function row(
  name: string,
  marks: (Markup | false)[],
  figure: string,
  aside: string,
  note?: Markup,
): Markup {
  return markup`<li><span class="name" title="${name}">${name}</span>
<span class="track" aria-hidden="true">${marks}</span>
<span class="figure"><small>${aside}</small> <b>${figure}</b></span>${note ?? false}</li>`;
}

/** Each result's share, by the way to it, against its target. */
export function sharesChart({ results, via }: Analysis): Markup {
  const most =
    1.03 * Math.max(...results.map(({ interval, target }) => Math.max(interval[1], target ?? 0)));
  const ways = vias.filter((way) => via[way] > 0);
  const rows = results.map((result) => {
    const { title, share, target, interval } = result;
    const [low, high] = interval;
    const marks = [
      ...ways.map((way) => fill(way, result.via[way], most)),
      markup`<i class="interval" style="left:${part(low, most)};width:${part(high - low, most)}"></i>`,
      target !== null && targetMark(target, most),
    ];
    const note = reachNote(result);
    // A fallback that nobody needs is no fault.
    const tone = target === null || result.witness ? '' : 'alarm';
    const remark = note
      ? markup`<small class="note ${tone}">${title} is ${note}.</small>`
      : undefined;
    return row(title, marks, sayShare(share), sayInterval(interval, 2), remark);
  });
  const names = Object.fromEntries(ways.map((way) => [way, viaNames[way]]));
  return markup`${key({ ...names, target: 'target', interval: '95% interval' })}${chart(rows)}`;
}

/** Each result's share among steady players. */
export function steadyChart({ results }: Analysis): Markup {
  const most = Math.max(...results.map(({ steadyShare }) => steadyShare));
  const rows = results.map(({ title, steadyShare, ownShare }) =>
    row(
      title,
      [fill('steady', steadyShare, most)],
      sayShare(steadyShare, 1),
      ownShare === null ? '' : `${sayShare(ownShare, 0)} of its own`,
    ),
  );
  return chart(rows);
}

/** A column for each leaning, and in it the share of each result. */
export function leaningsGrid({ results, leanings }: Analysis): Markup {
  const rows = results.map(({ title }, index) => {
    const cells = leanings.map(({ shares }) => {
      const share = Math.round(shares[index] ?? 0);
      return markup`<td style="--share:${Math.round(10 * Math.sqrt(share))}%">${share > 0 && share}</td>`;
    });
    return markup`<tr><th scope="row">${title}</th>${cells}</tr>`;
  });
  const heads = leanings.map(({ label }) => markup`<th scope="col"><span>${label}</span></th>`);
  return markup`<div class="scroll" tabindex="0" role="region" aria-label="Results by leaning">
<table><thead><tr><th scope="col">Result</th>${heads}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

/** The questions, least influence first. A form has no result, so it shows how often each is asked. */
export function questionsChart({ questions, matching }: Analysis): Markup {
  const most = Math.max(...questions.map(({ influence }) => influence));
  const rows = questions
    .toSorted((a, b) => a.influence - b.influence)
    .map(({ id, prompt, asked, influence }) => {
      const name = `${id}: ${prompt}`;
      if (!matchings[matching].hasResults)
        return row(name, [fill('rule', asked, 100)], sayShare(asked, 0), '');
      const aside = asked < 100 ? `asked of ${sayShare(asked, 0)}` : '';
      return row(name, [fill('rule', influence, most)], sayShare(influence, 1), aside);
    });
  return chart(rows, 'wordy');
}

/** For each result, the part of its wins that a tie gave it. */
export function tiesChart({ results }: Analysis): Markup {
  const rows = results.flatMap(({ title, wonOnTie }) =>
    wonOnTie === null
      ? []
      : row(title, [fill('nearest', wonOnTie, 100)], sayShare(wonOnTie, 0), ''),
  );
  return chart(rows);
}

/** A dimension's label, marked if it is a facet. */
export const nameOf = ({ label, parent }: Outlined): string =>
  parent === null ? label : `– ${label}`;

/** The usual scores of every dimension: on one scale if they compete, else each on its own range. */
export function dimensionsChart(analysis: Analysis): Markup {
  const hasOwnRanges = analysis.matching === 'traits' || analysis.matching === 'profile';
  const ends = analysis.dimensions.flatMap(({ usual }) => usual);
  const shared = [Math.min(0, ...ends), Math.max(0, ...ends)] as const;
  const rows = inOutline(analysis).map((dimension) => {
    const { median, usual, range, clamped } = dimension;
    const [[low, high], [least, most]] = [usual, hasOwnRanges ? range : shared];
    const span = most - least;
    const marks = [
      fill('', low - least, span),
      fill('rule', high - low, span),
      targetMark(median - least, span),
    ];
    const aside =
      clamped > 0 ? `${sayShare(clamped, 0)} clamped` : hasOwnRanges && `${least}…${most}`;
    return row(nameOf(dimension), marks, `${low} to ${high}`, aside || '');
  });
  return chart(rows);
}

/** The share of each band, under the name of its dimension. */
export function bandsChart(analysis: Analysis): Markup[] {
  return inOutline(analysis).flatMap((dimension) => {
    const rows = dimension.bands.map(({ title, share, steadyShare }) =>
      row(
        title,
        [fill('rule', share, 100)],
        sayShare(share, 1),
        `${sayShare(steadyShare, 0)} steady`,
      ),
    );
    if (rows.length === 0) return [];
    return markup`<h3>${nameOf(dimension)}</h3>${chart(rows)}`;
  });
}
