import { createContext, useId, type Context, type CSSProperties, type ReactNode } from 'react';
import { archPath, bayCount, onBorder, pathOf, viewBox } from './arch.ts';
import { backlit } from './drawBorder.ts';
import type { GlazedPane } from './glazeBorder.ts';
import './dawn.css';

/** Whether the window inside is being revealed. */
export const DawnContext: Context<boolean> = createContext(false);

const sides = [1, -1];
const bays = Array.from({ length: bayCount + 1 }, (_, bay) => bay);
const turnOf = (bay: number): CSSProperties => ({ '--turn': bay / bayCount }) as CSSProperties;

function bothSides(draw: (bay: number) => ReactNode): ReactNode {
  return sides.map((side) => (
    <g key={side} transform={`scale(${side} 1)`}>
      {bays.map((bay) => (
        <g key={bay} style={turnOf(bay)}>
          {draw(bay)}
        </g>
      ))}
    </g>
  ));
}

/** Lies over a finished window: the dark that leaves it pane by pane, and the light that comes through. */
export function Dawn({ panes, rose }: { panes: GlazedPane[]; rose?: string }): ReactNode {
  const id = useId();
  const colours = [...new Set(panes.map(({ colour }) => colour))];
  const paintOf = (bay: number, row: GlazedPane['row']): string =>
    `url(#${id}${panes.find((pane) => pane.bay === bay && pane.row === row)?.colour.slice(1)})`;
  const inside = `${archPath(-1.1)}z`;

  return (
    <svg className="dawn" viewBox={viewBox} aria-hidden>
      <defs>
        {colours.map((colour) => (
          <radialGradient key={colour} id={id + colour.slice(1)}>
            <stop stopColor={backlit(colour, 2.2)} stopOpacity={0.9} />
            <stop offset={0.35} stopColor={colour} stopOpacity={0.45} />
            <stop offset={1} stopColor={colour} stopOpacity={0} />
          </radialGradient>
        ))}
        <radialGradient id={`${id}sun`}>
          <stop stopColor="#fffdf2" />
          <stop offset={0.3} stopColor="#ffedb0" stopOpacity={0.92} />
          <stop offset={0.62} stopColor="#ffb347" stopOpacity={0.35} />
          <stop offset={1} stopColor="#ff8a3c" stopOpacity={0} />
        </radialGradient>
        <clipPath id={`${id}outside`}>
          <path clipRule="evenodd" d={`M-2000-2000H2000V2000H-2000z${archPath(1.2)}z`} />
        </clipPath>
      </defs>
      <g className="dawn-beams" clipPath={`url(#${id}outside)`}>
        {bothSides((bay) => {
          if (bay === bayCount) return null;
          const [x, y] = onBorder(bay + 0.5, 0);
          return (
            <g transform={`translate(${x} ${y})rotate(${(Math.atan2(y, x) * 180) / Math.PI})`}>
              <ellipse
                className="dawn-beam"
                rx={bay % 2 ? 520 : 820}
                ry={54}
                fill={paintOf(bay, bay % 2 ? (bay % 4 === 1 ? 'outer' : 'inner') : 'motif')}
              />
            </g>
          );
        })}
      </g>
      <g className="dawn-veil">
        <path d={inside} />
        <image className="dawn-rose" href={rose} x={-290} y={-290} width={580} height={580} />
      </g>
      {bays.map((bay) => (
        <g key={bay} className="dawn-unlit" style={turnOf(bay)}>
          {sides.flatMap((side) =>
            panes
              .filter((pane) => pane.bay === bay)
              .map(({ row, outline }) => (
                <path
                  key={row + side}
                  data-row={row}
                  d={pathOf(outline)}
                  transform={`scale(${side} 1)`}
                />
              )),
          )}
        </g>
      ))}
      {bothSides((bay) => {
        if (bay === bayCount) return null;
        const [cx, cy] = onBorder(bay + 0.5, 0);
        return (
          <>
            <circle className="dawn-glow" cx={cx} cy={cy} r={150} fill={paintOf(bay, 'motif')} />
            <circle className="dawn-spark" cx={cx} cy={cy} r={62} fill={`url(#${id}sun)`} />
          </>
        );
      })}
      <g transform={`translate(0 ${onBorder(bayCount, 0)[1]})`} fill={`url(#${id}sun)`}>
        <g className="dawn-star">
          <ellipse rx={420} ry={14} />
          <ellipse rx={14} ry={300} />
          <circle r={110} />
        </g>
      </g>
      <circle className="dawn-sun" r={620} fill={`url(#${id}sun)`} />
    </svg>
  );
}
