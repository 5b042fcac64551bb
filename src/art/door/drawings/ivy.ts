import { round, type Point, type Random } from '../../svg.ts';
import { times } from '../../window/pane.ts';

const LEAF = 'M0 9Q-3 3-9 2-6-1-7-6-2-7 0-4 2-7 7-6 6-1 9 2 3 3 0 9z';
const GREENS = ['#14382f', '#1d4d3c', '#2d6646', '#4d7a45'];

/** A creeper that climbs `height` from a root, thinning as it goes. */
export function ivy([rootX, rootY]: Point, height: number, random: Random): string {
  const stemAt = (rise: number): Point => [rootX + 11 * Math.sin(rise / 34), rootY - rise];
  const stem = times(round(height / 14), (index) =>
    stemAt(index * 14).map((value) => round(value)),
  );
  const count = round(height / 4.5);
  const leaves = times(count, (index) => {
    const share = (index / count) ** 1.35;
    const [x, y] = stemAt(share * height);
    const stray = (random() - 0.5) * (36 - share * 24);
    const turn = round(random() * 8 - 4) * 15;
    const green = GREENS[Math.floor(random() ** 1.4 * GREENS.length)];
    return `<path d="${LEAF}" fill="${green}" transform="translate(${round(x + stray)} ${round(y)})rotate(${turn})"/>`;
  });
  return `<g stroke="#07130f"><path d="M${stem.join(' ')}" fill="none" stroke-width="2.5"/>${leaves.join('')}</g>`;
}
