import type { ReactNode } from 'react';
import type { Stat } from '../card/stats.ts';
import { radarPoint, radarSize, type RadarLayout } from './radarLayout.ts';

/** The shape of some stats. It is decoration: the same numbers stand beside it as text. */
export function Radar({ stats, layout }: { stats: Stat[]; layout: RadarLayout }): ReactNode {
  const { width, height, font, line } = radarSize;
  const point = (index: number, reach: number): [number, number] =>
    radarPoint(index, stats.length, reach * layout.radius);
  const outline = (reach: (stat: Stat) => number): string =>
    stats.map((stat, index) => point(index, reach(stat))).join(' ');
  const rule = 'stroke-line forced-colors:stroke-[GrayText]';

  return (
    <svg
      viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`}
      // A label's anchor follows the direction, and right to left it would lie across the shape.
      className="mx-auto w-full max-w-sm overflow-visible [direction:ltr]"
      aria-hidden
    >
      <polygon
        points={outline(() => 1)}
        className="fill-surface stroke-accent/50 forced-colors:fill-none forced-colors:stroke-[CanvasText]"
      />
      {[1 / 3, 2 / 3].map((ring) => (
        <polygon key={ring} points={outline(() => ring)} className={`fill-none ${rule}`} />
      ))}
      <path d={stats.map((_, index) => `M0 0L${point(index, 1)}`).join('')} className={rule} />
      <polygon
        points={outline(({ fill }) => fill)}
        strokeWidth={2}
        strokeLinejoin="round"
        className="stroke-accent fill-(--hue)/70 forced-colors:fill-[Highlight] forced-colors:stroke-[CanvasText]"
      />
      {stats.map(({ dimension, fill, isLeading }, index) => {
        const [cx, cy] = point(index, fill);
        const label = layout.labels[index];
        return (
          <g
            key={dimension.id}
            className={`forced-colors:fill-[CanvasText] ${isLeading ? 'fill-accent' : 'fill-muted'}`}
          >
            <circle cx={cx} cy={cy} r={3} className="fill-accent forced-colors:fill-[CanvasText]" />
            {label?.lines.map((text, row) => (
              <text
                key={row}
                x={label.x}
                y={label.top + row * line + font - 1}
                textAnchor={label.anchor}
                fontSize={font}
                className="font-display font-semibold"
              >
                {`\u2068${text}\u2069`}
              </text>
            ))}
          </g>
        );
      })}
    </svg>
  );
}
