import { createContext, use, useId, type Context, type ReactNode } from 'react';
import { archPath, bayCount, onBorder, pathOf, viewBox } from './arch.ts';
import { bays, BothSides, sides } from './BothSides.tsx';
import { DawnBeams } from './DawnBeams.tsx';
import { backlit } from './drawBorder.ts';
import type { GlazedPane } from './glazeBorder.ts';
import './dawn.css';

/** A dawn is too much for one frame, so it is put on the page in parts. */
export const dawnParts = ['veil', 'beams', 'glows', 'sparks'] as const;
type DawnPart = (typeof dawnParts)[number];

/** The parts that are on the page. There are none unless the window inside is being revealed. */
export const DawnContext: Context<DawnPart[]> = createContext<DawnPart[]>([]);

/** A round light in each bay below the apex. */
function Flares({
  className,
  radius,
  paintOf,
}: {
  className: string;
  radius: number;
  paintOf(bay: number): string;
}): ReactNode {
  function flareOf(bay: number): ReactNode {
    if (bay === bayCount) return null;
    const [cx, cy] = onBorder(bay + 0.5, 0);
    return <circle className={className} cx={cx} cy={cy} r={radius} fill={paintOf(bay)} />;
  }
  return <BothSides draw={flareOf} />;
}

/** Lies over a finished window: the dark that leaves it pane by pane, and the light that comes through. */
export function Dawn({ panes, rose }: { panes: GlazedPane[]; rose?: string }): ReactNode {
  const id = useId();
  const parts = use(DawnContext);
  if (!parts.includes('veil')) return null;

  const colours = [...new Set(panes.map(({ colour }) => colour))];
  const glowOf = (colour: string): string => id + colour.slice(1);
  const paintOf = (bay: number): string =>
    `url(#${glowOf(panes.find((pane) => pane.bay === bay && pane.row === 'motif')?.colour ?? '')})`;
  const inside = `${archPath(-1.1)}z`;

  return (
    <>
      {parts.includes('beams') && <DawnBeams panes={panes} glowOf={glowOf} />}
      <svg className="dawn" viewBox={viewBox} aria-hidden>
        <defs>
          {colours.map((colour) => (
            <radialGradient key={colour} id={glowOf(colour)}>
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
        </defs>
        <g className="dawn-veil">
          <path d={inside} />
          <image className="dawn-rose" href={rose} x={-290} y={-290} width={580} height={580} />
        </g>
        {bays.map(({ bay, style }) => (
          <g key={bay} className="dawn-unlit" style={style}>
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
        {parts.includes('glows') && <Flares className="dawn-glow" radius={150} paintOf={paintOf} />}
        {parts.includes('sparks') && (
          <Flares className="dawn-spark" radius={62} paintOf={() => `url(#${id}sun)`} />
        )}
        <g transform={`translate(0 ${onBorder(bayCount, 0)[1]})`} fill={`url(#${id}sun)`}>
          <g className="dawn-star">
            <ellipse rx={420} ry={14} />
            <ellipse rx={14} ry={300} />
            <circle r={110} />
          </g>
        </g>
        <circle className="dawn-sun" r={620} fill={`url(#${id}sun)`} />
      </svg>
    </>
  );
}
