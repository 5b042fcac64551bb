import { seededRandom } from '../../../engine/random.ts';
import type { Stat } from '../stats.ts';
import { cutPanes, motifs, type Pane } from './cutPanes.ts';

/** A pane with its colour, as `#rrggbb`, and its tone: 0 is deep, 1 is usual and 2 is bright. */
export interface GlazedPane extends Pane {
  colour: string;
  tone: number;
}

/** What a border takes from a stat. */
type Glass = Pick<Stat, 'score' | 'fill' | 'poles' | 'glass'>;

/** How much of its bar a stat colours. Of two poles, only the winner's part is drawn. */
const lengthOf = ({ fill, poles }: Glass): number => (poles ? Math.max(fill, 1 - fill) : fill);

/** The order in which rows are glazed, from the largest share to the smallest. */
const byProminence = ['motif', 'outer', 'inner', 'heart'] as const;

const cuts = new Map<number, Pane[]>();

/**
 * The border that some stats make, which depends on nothing else. Each colour's share of the glass
 * is its bar's share of all the bars. The largest fill the motifs and the ground, and the smallest
 * are left for the hearts. The exact scores choose the motif and the order of panes in each row.
 */
export function glazeBorder(stats: readonly Glass[]): GlazedPane[] {
  const random = seededRandom(stats.map(({ glass, score }) => `${glass}${score}`).join());
  const choice = Math.floor(random() * motifs.length);
  const panes = cuts.get(choice) ?? motifs.slice(choice, choice + 1).flatMap(cutPanes);
  cuts.set(choice, panes);

  const isBlank = stats.every((stat) => lengthOf(stat) === 0);
  const lengths = stats
    .map((stat) => ({ colour: stat.glass ?? '', length: isBlank ? 1 : lengthOf(stat) }))
    .sort((a, b) => b.length - a.length);
  const whole = lengths.reduce((sum, { length }) => sum + length, 0);
  const area = panes.reduce((sum, pane) => sum + pane.area, 0);
  const stocks = lengths.map(({ colour, length }) => ({
    colour,
    left: (area * length) / whole,
    isLeading: length >= 0.75 * (lengths[0]?.length ?? 0),
  }));

  // Taking every second or third bay in turn spreads a colour up its row in a steady rhythm.
  const order = byProminence.flatMap((row) => {
    const beat = row === 'outer' || row === 'inner' ? 2 : 2 + Math.floor(random() * 2);
    const offset = Math.floor(random() * beat);
    const turn = ({ bay }: Pane): number => (bay + offset) % beat;
    return panes
      .filter((pane) => pane.row === row)
      .sort((a, b) => turn(a) - turn(b) || b.bay - a.bay);
  });
  return order.flatMap((pane) => {
    // The hearts are small and come last, so they make up whatever each colour is still short of.
    const next =
      pane.row === 'heart' ? undefined : stocks.find(({ left }) => left >= pane.area * 0.8);
    const glass = next ?? [...stocks].sort((a, b) => b.left - a.left)[0];
    if (!glass) return [];
    glass.left -= pane.area;
    // The leading colours get the most light, so that they are what the eye takes away.
    const tone = glass.isLeading ? 1 + Number(random() < 0.5) : Number(pane.row === 'heart');
    return { ...pane, colour: glass.colour, tone };
  });
}
