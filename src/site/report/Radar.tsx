import type { ReactNode } from 'react';
import type { Stat } from '../card/stats.ts';

const radius = 100;

/** The shape of some stats. It is decoration: the same numbers stand beside it as text. */
export function Radar({ stats }: { stats: Stat[] }): ReactNode {
  const point = (index: number, reach: number): [number, number] => {
    const angle = (index / stats.length) * 2 * Math.PI;
    return [Math.sin(angle) * reach * radius, -Math.cos(angle) * reach * radius];
  };
  const outline = (reach: (stat: Stat) => number): string =>
    stats.map((stat, index) => point(index, reach(stat))).join(' ');

  return (
    <svg
      viewBox="-160 -130 320 260"
      className="mx-auto w-full max-w-sm overflow-visible"
      aria-hidden
    >
      <polygon points={outline(() => 1)} className="fill-surface stroke-accent/50" />
      {[1 / 3, 2 / 3].map((ring) => (
        <polygon key={ring} points={outline(() => ring)} className="stroke-line fill-none" />
      ))}
      <path
        d={stats.map((_, index) => `M0 0L${point(index, 1)}`).join('')}
        className="stroke-line"
      />
      <polygon
        points={outline(({ fill }) => fill)}
        strokeWidth={2}
        strokeLinejoin="round"
        className="stroke-accent fill-(--hue)/70"
      />
      {stats.map(({ dimension, fill, isLeading }, index) => {
        const [cx, cy] = point(index, fill);
        const [x, y] = point(index, 1.13);
        const letters = [...dimension.label];
        return (
          <g key={dimension.id} className={isLeading ? 'fill-accent' : 'fill-muted'}>
            <circle cx={cx} cy={cy} r={3} className="fill-accent" />
            <text
              x={x * 0.96}
              y={y + 4}
              textAnchor={Math.abs(x) < 20 ? 'middle' : x > 0 ? 'start' : 'end'}
              className="font-display text-[11px] font-semibold"
            >
              {letters.length > 9 ? `${letters.slice(0, 8).join('')}…` : dimension.label}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
