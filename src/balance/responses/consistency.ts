import type { Range } from '../../engine/dimension.ts';
import { z95 } from '../analyze/confidenceInterval.ts';
import { sum } from '../sum.ts';
import type { Item } from './items.ts';
import type { AlphaStatus, Consistency } from './responseTypes.ts';

/** With fewer people than this, figures are given but no advice is drawn from them. */
export const fewestToJudge = 30;

/** A variance below this is the noise of binary fractions. */
const noise = 1e-18;

const rounded = (value: number): number => Number(value.toFixed(8)) + 0;

/** Each row's sum of the items, which is `NaN` if any of them is blank. */
function totalsOf(items: readonly Item[], rows: number): Float64Array {
  const totals = new Float64Array(rows);
  for (const { codes, values } of items) {
    for (let row = 0; row < rows; row++) {
      totals[row] = (totals[row] ?? 0) + (values[codes[row] ?? 0] ?? 0);
    }
  }
  return totals;
}

interface Moments {
  people: number;
  ofItem: number;
  ofRest: number;
  ofTotal: number;
  covariance: number;
}

/** Variances over the complete rows, measured from the first of them so that no digits cancel. */
function momentsOf({ codes, values }: Item, totals: Float64Array): Moments {
  const first = totals.findIndex((total) => !Number.isNaN(total));
  const [itemOrigin, totalOrigin] = [values[codes[first] ?? 0] ?? 0, totals[first] ?? 0];
  let [people, items, rests, itemSquares, restSquares, totalSquares, products] = [
    0, 0, 0, 0, 0, 0, 0,
  ];
  for (let row = 0; row < totals.length; row++) {
    const total = (totals[row] ?? NaN) - totalOrigin;
    if (Number.isNaN(total)) continue;
    const item = (values[codes[row] ?? 0] ?? 0) - itemOrigin;
    const rest = total - item;
    people++;
    items += item;
    rests += rest;
    itemSquares += item * item;
    restSquares += rest * rest;
    totalSquares += total * total;
    products += item * rest;
  }
  const centred = (product: number, a: number, b: number): number =>
    people > 1 ? (product - (a * b) / people) / (people - 1) : 0;
  return {
    people,
    ofItem: centred(itemSquares, items, items),
    ofRest: centred(restSquares, rests, rests),
    ofTotal: centred(totalSquares, items + rests, items + rests),
    covariance: centred(products, items, rests),
  };
}

/** Bonett's 95% interval, which takes the logarithm of 1 − alpha to be normal. */
function intervalOfAlpha(alpha: number, items: number, people: number): Range {
  const factor = Math.exp(z95 * Math.sqrt((2 * items) / ((items - 1) * (people - 2))));
  return [rounded(1 - (1 - alpha) * factor), rounded(1 - (1 - alpha) / factor)];
}

/** A fault is named only if it holds at the top of Fisher's 95% interval, so chance seldom names one. */
function faultOf(
  { people, ofItem }: Moments,
  correlation: number | null,
): Consistency['suspects'][number]['fault'] | undefined {
  if (ofItem < noise) return 'constant';
  if (correlation === null) return undefined;
  const highest = Math.tanh(Math.atanh(correlation) + z95 / Math.sqrt(people - 3));
  if (highest < 0) return 'reversed';
  return correlation < 0.2 && highest < 0.3 ? 'weak' : undefined;
}

function statusOf(items: readonly Item[], people: number, alpha: number | null): AlphaStatus {
  if (items.length < 2) return items.length === 0 ? 'no-questions' : 'one-question';
  if (2 * items.filter(({ competes }) => competes).length >= items.length)
    return 'competing-options';
  if (people < fewestToJudge) return 'too-few-people';
  return alpha === null ? 'no-variation' : 'applies';
}

/** Cronbach's alpha and the corrected item-total correlations, over those who answered every item. */
export function consistencyOf(
  items: readonly Item[],
  rows: number,
): Consistency & { correlations: Map<string, number | null> } {
  const totals = totalsOf(items, rows);
  const measured = items.map((item) => {
    const moments = momentsOf(item, totals);
    const { ofItem, ofRest, covariance } = moments;
    const correlation =
      Math.min(ofItem, ofRest) < noise ? null : rounded(covariance / Math.sqrt(ofItem * ofRest));
    return { ...moments, question: item.question.id, correlation };
  });
  const { people = 0, ofTotal = 0 } = measured[0] ?? {};
  const count = items.length;
  const alpha =
    count < 2 || ofTotal < noise
      ? null
      : rounded((count / (count - 1)) * (1 - sum(measured.map(({ ofItem }) => ofItem)) / ofTotal));
  const alphaStatus = statusOf(items, people, alpha);
  // Two statements that cancel exactly leave the total no variation, and one of them is reversed.
  const canJudge = alphaStatus === 'applies' || alphaStatus === 'no-variation';
  const suspects = (canJudge ? measured : []).flatMap((each) => {
    const fault = faultOf(each, each.correlation);
    return fault ? [{ question: each.question, fault }] : [];
  });
  // A reversed question drags down the correlations of the sound ones.
  const hasReversed = suspects.some(({ fault }) => fault === 'reversed');
  return {
    alpha,
    alphaInterval: alpha === null || people < 3 ? null : intervalOfAlpha(alpha, count, people),
    alphaStatus,
    complete: people,
    suspects: suspects.filter(({ fault }) => !hasReversed || fault !== 'weak'),
    correlations: new Map(measured.map(({ question, correlation }) => [question, correlation])),
  };
}
