import type { ReactNode } from 'react';
import type { Template } from './templates.ts';

/** The colours of the glass that every window shares, and of the lead between. */
export const glass = {
  lead: '#120e1c',
  gold: '#f2c14e',
  white: '#f8efd6',
  red: '#d8323f',
  blue: '#3a72e0',
  green: '#34a866',
};
const { lead, gold, white, red, blue, green } = glass;

const letter = {
  stroke: 'none',
  textAnchor: 'middle',
  className: 'font-display font-semibold',
} as const;

/** Each template's idea, drawn around the origin and within about 36 of it. */
export const emblems: Record<Template['name'], ReactNode> = {
  votes: (
    <>
      <rect
        x="-16"
        y="-24"
        width="32"
        height="48"
        rx="4"
        fill={blue}
        transform="rotate(-22 0 44)"
      />
      <rect x="-16" y="-24" width="32" height="48" rx="4" fill={gold} transform="rotate(22 0 44)" />
      <rect x="-19" y="-30" width="38" height="56" rx="4" fill={white} />
      <path d="M-8-11c0-11 17-11 17-1C9-5 0-5 0 4" fill="none" stroke={red} strokeWidth="5.5" />
      <circle cy="14" r="3.4" fill={red} stroke="none" />
    </>
  ),
  code: (
    <>
      {[...'TYPE'].map((each, at) => (
        <g key={each} transform={`translate(${at % 2 ? 16 : -16} ${at < 2 ? -16 : 16})`}>
          <circle r="17" fill={at % 3 ? white : gold} />
          <text y="7.5" fontSize="22" fill={lead} {...letter}>
            {each}
          </text>
        </g>
      ))}
      <path d="M0-7 7 0 0 7-7 0Z" fill={red} />
    </>
  ),
  profile: (
    <>
      <circle r="32" fill={white} />
      <circle r="24" fill={red} />
      <circle r="16" fill={white} />
      <circle r="8" fill={red} />
      <g transform="rotate(45)">
        <path d="M0-26 7-33V-45L0-39-7-45V-33Z" fill={blue} />
        <path d="M-2.4-38V-4L0 1 2.4-4V-38Z" fill={gold} strokeWidth="1.5" />
      </g>
    </>
  ),
  traits: (
    <>
      {[red, gold, green].map((fill, at) => (
        <g key={fill} transform={`translate(-33 ${at * 22 - 29})`}>
          <rect width="66" height="15" rx="7.5" fill={white} />
          <rect width={[44, 22, 56][at]} height="15" rx="7.5" fill={fill} />
          <circle cx={[40, 20, 52][at]} cy="7.5" r="9" fill={fill} />
          <circle cx={[40, 20, 52][at]} cy="7.5" r="3" fill={white} stroke="none" />
        </g>
      ))}
    </>
  ),
  rules: (
    <>
      <path d="M-28-22Q0-30 28-22V2C28 20 14 30 0 37-14 30-28 20-28 2Z" fill={gold} />
      <path d="M-22-17Q0-23 22-17V2C22 16 12 24 0 30-12 24-22 16-22 2Z" fill={blue} />
      <path d="M0-50 6.5-39V14H-6.5V-39Z" fill={white} />
      <path d="M0-38V14" strokeWidth="1" />
      <rect x="-3.5" y="18" width="7" height="18" fill={red} />
      <rect x="-17" y="12" width="34" height="7" rx="3.5" fill={gold} />
      <circle cy="39" r="5.5" fill={gold} />
    </>
  ),
  form: (
    <>
      <rect x="-25" y="-30" width="50" height="60" fill={white} />
      {[-37, 28].map((y) => (
        <rect key={y} x="-30" y={y} width="60" height="9" rx="4.5" fill={gold} />
      ))}
      {[-16, 0, 16].map((y) => (
        <g key={y} transform={`translate(0 ${y})`}>
          <rect x="-18" y="-5" width="10" height="10" rx="2" fill={y < 16 ? green : white} />
          {y < 16 && <path d="m-15.5 0 2 2 3.2-4" fill="none" stroke={white} strokeWidth="1.6" />}
          <path d={`M-2 0H${y ? 18 : 12}`} strokeWidth="2.6" />
        </g>
      ))}
    </>
  ),
};
