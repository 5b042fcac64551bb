import type { ReactNode } from 'react';
import { archPath, bayCount, onBorder, viewBox } from './arch.ts';
import { BothSides } from './BothSides.tsx';
import type { GlazedPane } from './glazeBorder.ts';

interface Props {
  panes: GlazedPane[];
  /** The id of the round glow of a colour, from which its beams take their shades. */
  glowOf(colour: string): string;
}

/** How much of a beam's length also lies behind its pane, so that the window hides its blunt end. */
const root = 0.12;
const reach = 1 / (1 + root);

/** The light that each pane throws. It lies behind the window, since a clip would be painted at every frame. */
export function DawnBeams({ panes, glowOf }: Props): ReactNode {
  const colours = [...new Set(panes.map(({ colour }) => colour))];
  function beamOf(bay: number): ReactNode {
    const row = bay % 2 ? (bay % 4 === 1 ? 'outer' : 'inner') : 'motif';
    const pane = panes.find((each) => each.bay === bay && each.row === row);
    if (bay === bayCount || !pane) return null;
    const [x, y] = onBorder(bay + 0.5, 0);
    const length = bay % 2 ? 520 : 820;
    return (
      <g transform={`translate(${x} ${y})rotate(${(Math.atan2(y, x) * 180) / Math.PI})`}>
        <rect
          className="dawn-beam"
          x={-root * length}
          y={-54}
          width={length / reach}
          height={108}
          fill={`url(#${glowOf(pane.colour)}beam)`}
        />
      </g>
    );
  }
  return (
    <svg className="dawn-beams" viewBox={viewBox} aria-hidden>
      {colours.map((colour) => (
        <radialGradient
          key={colour}
          id={`${glowOf(colour)}beam`}
          href={`#${glowOf(colour)}`}
          cx={1 - reach}
          cy={reach}
          r={reach}
          gradientTransform={`scale(1 ${0.5 / reach})`}
        />
      ))}
      <BothSides draw={beamOf} />
      <path className="dawn-backing" d={`${archPath(1.2)}z`} />
    </svg>
  );
}
