import type { Measure } from '../../engine/measure.ts';
import { withoutNoise } from '../../engine/precision.ts';
import type { Dimension } from '../../engine/dimension.ts';

/**
 * Every measure that a quiz's rules read, each worked out once for a play. The slots hold the
 * scores, the ranks, then lead, spread and total, and last the sums and gaps that were asked for.
 */
export class CompiledMeasures {
  private readonly places: Map<string, number>;
  private readonly slots = new Map<string, number>();
  /** For each sum or gap: whether it is a gap, what is taken away or -1, a count, and what is added. */
  private readonly terms: number[] = [];
  /** The scores being read, by rank. */
  private readonly inOrder: Float64Array;

  constructor(dimensions: readonly Dimension[]) {
    this.places = new Map(dimensions.map(({ id }, place) => [id, place]));
    this.inOrder = new Float64Array(dimensions.length + 2);
  }

  /** How many slots `read` fills. */
  get size(): number {
    return 2 * this.places.size + 3 + this.slots.size;
  }

  /** Where `read` will put a measure. */
  slotOf(measure: Measure): number {
    const width = this.places.size;
    if (measure.of === 'rank') return width + this.places.get(measure.dim)!;
    if (measure.of === 'gap') return this.termSlot(1, [measure.dim1], measure.dim2);
    if (measure.of !== 'sum') return 2 * width + ['lead', 'spread', 'total'].indexOf(measure.of);
    const isScore = measure.plus.length === 1 && measure.minus === undefined;
    return isScore
      ? this.places.get(measure.plus[0]!)!
      : this.termSlot(0, measure.plus, measure.minus);
  }

  /** Fills `values` with the measures of some scores. */
  read(scores: Float64Array, values: Float64Array): void {
    const width = scores.length;
    for (let place = 0; place < width; place++) {
      const score = scores[place]!;
      let rank = 1;
      for (let other = 0; other < place; other++) rank += +(scores[other]! >= score);
      for (let other = place + 1; other < width; other++) rank += +(scores[other]! > score);
      values[width + place] = rank;
    }
    this.readUnranked(scores, values);
  }

  /** The same, but quicker, for scores that differ only in one place from those measured in `known`. */
  readShifted(
    scores: Float64Array,
    place: number,
    known: Float64Array,
    values: Float64Array,
  ): void {
    const width = scores.length;
    const before = known[place]!;
    const after = scores[place]!;
    let rank = known[width + place]!;
    for (let other = 0; other < width; other++) {
      if (other === place) continue;
      const score = scores[other]!;
      const overtaken =
        other < place
          ? +(after > score) - +(before > score)
          : +(after >= score) - +(before >= score);
      values[width + other] = known[width + other]! + overtaken;
      rank -= overtaken;
    }
    values[width + place] = rank;
    this.readUnranked(scores, values);
  }

  /** Fills every slot but the ranks. */
  private readUnranked(scores: Float64Array, values: Float64Array): void {
    const { inOrder } = this;
    const width = scores.length;
    let total = 0;
    for (let place = 0; place < width; place++) {
      total += inOrder[values[width + place]! | 0] = values[place] = scores[place]!;
    }
    const first = inOrder[1]!;
    let slot = 2 * width;
    values[slot++] = width > 1 ? withoutNoise(first - inOrder[2]!) : 0;
    values[slot++] = withoutNoise(first - inOrder[width]!);
    values[slot++] = withoutNoise(total);

    const { terms } = this;
    for (let at = 0; at < terms.length;) {
      const isGap = terms[at++];
      const minus = terms[at++]!;
      let sum = 0;
      for (let left = terms[at++]!; left > 0; left--) sum += scores[terms[at++]!]!;
      if (minus >= 0) sum -= scores[minus]!;
      values[slot++] = withoutNoise(isGap ? Math.abs(sum) : sum);
    }
  }

  private termSlot(isGap: number, plus: string[], minus?: string): number {
    const place = (id?: string): number => (id === undefined ? -1 : this.places.get(id)!);
    const term = [isGap, place(minus), plus.length, ...plus.map(place)];
    const key = term.join();
    if (!this.slots.has(key)) {
      this.slots.set(key, this.size);
      this.terms.push(...term);
    }
    return this.slots.get(key)!;
  }
}
