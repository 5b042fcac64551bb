import { useId, type ReactNode } from 'react';
import { emblems, glass } from './emblems.tsx';
import type { Template } from './templates.ts';

/** Half of a pointed arch, from its tip to the middle of its sill. `side` is -1 or 1. */
function halfArch(inset: number, side: number): string {
  const radius = 84 - inset;
  const tip = 84 - Math.sqrt(radius ** 2 - 24 ** 2);
  const curve = `A${radius} ${radius} 0 0 ${side > 0 ? 1 : 0} ${60 + side * (60 - inset)} 84`;
  return `M60 ${tip}${curve}V${180 - inset}H60`;
}

/** A pointed arch, some way in from the picture's edge. */
const arch = (inset: number): string => halfArch(inset, -1) + halfArch(inset, 1);

const rays = 20;
const rings = [
  { radius: 120, lightness: 24 },
  { radius: 62, lightness: 35 },
  { radius: 44, lightness: 47 },
];

/** The panes around the emblem. No two neighbours are quite one shade, as in real glass. */
function panes(hue: number, brightness: number): ReactNode[] {
  return rings.flatMap(({ radius, lightness }, ring) =>
    Array.from({ length: rays }, (_, ray) => {
      const [from, to] = [0, 1].map((end) => {
        const angle = ((ray + end + ring / 2) / rays) * 2 * Math.PI;
        return `${(radius * Math.sin(angle)).toFixed(1)} ${(radius * Math.cos(angle)).toFixed(1)}`;
      });
      const shade = ((ray * 7 + ring * 3) % 5) - 2;
      const light = (lightness + shade * 2 + (ray % 2) * 5) * brightness;
      const fill = `hsl(${hue + shade * 4} 72% ${light}%)`;
      const outline = `M0 0L${from}A${radius} ${radius} 0 0 0 ${to}Z`;
      return <path key={`${ring} ${ray}`} d={outline} fill={fill} />;
    }),
  );
}

/** A template's idea as a small window of stained glass. */
export function TemplateWindow(props: { template: Template; className?: string }): ReactNode {
  const { name, hue } = props.template;
  const id = useId();
  // Greens look far lighter than other hues of the same lightness.
  const brightness = hue > 90 && hue < 200 ? 0.72 : 1;
  return (
    <svg viewBox="0 0 120 180" aria-hidden className={props.className}>
      <clipPath id={`${id}arch`}>
        <path d={arch(14)} />
      </clipPath>
      <radialGradient id={`${id}light`} cy=".45" r=".62">
        <stop stopColor="#fff" stopOpacity=".16" />
        <stop offset=".55" stopColor="#fff" stopOpacity="0" />
        <stop offset="1" stopColor={glass.lead} stopOpacity=".5" />
      </radialGradient>
      <path
        d={arch(2.5)}
        fill={glass.lead}
        stroke="#5b5277"
        strokeWidth="3"
        strokeLinecap="round"
      />
      <g clipPath={`url(#${id}arch)`} stroke={glass.lead} strokeLinejoin="round">
        <g transform="translate(60 102)" strokeWidth="1.1">
          {panes(hue, brightness)}
          <circle r="30" fill={`hsl(${hue} 72% ${52 * brightness}%)`} />
          <g strokeWidth="2" strokeLinecap="round">
            {emblems[name]}
          </g>
        </g>
        <g transform="translate(60 39)" strokeWidth="1.3">
          {[0, 90, 180, 270].map((turn) => (
            <circle key={turn} cy="-4.6" r="4" fill={glass.gold} transform={`rotate(${turn})`} />
          ))}
          <circle r="2.8" fill={glass.white} />
        </g>
      </g>
      {[-1, 1].map((side) => {
        const border = { d: halfArch(10, side), fill: 'none', strokeWidth: 7, pathLength: 66 };
        return (
          <g key={side}>
            <path
              {...border}
              stroke={`hsl(${hue} 70% ${44 * brightness}%)`}
              strokeDasharray="0 1.3 3.4 1.3"
            />
            <path {...border} stroke={glass.gold} strokeDasharray=".9 4.2 .9 0" />
          </g>
        );
      })}
      <path d={arch(14)} fill="none" stroke={glass.lead} strokeWidth="1.8" />
      <path d={arch(5)} fill={`url(#${id}light)`} />
    </svg>
  );
}
