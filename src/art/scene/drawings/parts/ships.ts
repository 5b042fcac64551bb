import { fill, stroke } from '../../paint.ts';
import { d, repeat } from '../../shapes.ts';

const squareSail = (x: number, top: number, width: number, height: number): string =>
  d`M${x - width / 2} ${top}h${width}q14 ${height / 2} 4 ${height}q${-width / 2} -12 ${-width - 8} 0q14 ${-height / 2} 4 ${-height}z`;

/** Each faces right, with the middle of its waterline at the origin. */
const rigs = {
  carrack: {
    hull: 'M-86 0L-108-62H-68L-62-44H-40V-32H52L60-46H104Q96-14 70 0z',
    spars: 'M0-30V-228M-64-50V-166M62-40V-176M96-44L150-70',
    ropes: 'M150-70L62-174 0-226-64-164-106-62M0-150L-30-32M0-150L30-32',
    sails:
      squareSail(0, -206, 52, 44) +
      squareSail(0, -154, 74, 84) +
      squareSail(66, -156, 44, 74) +
      'M-44-160L-112-76-56-70Q-42-110-44-160zM0-228l36 5-36 8z',
  },
  longship: {
    hull: 'M-70 0Q-112-14-104-62Q-100-76-88-70Q-100-66-96-50Q-88-24-60-24H62Q90-26 90-56Q86-84 104-82L122-72 104-68Q114-14 70 0z',
    spars: 'M0-20V-160M-58-142H58',
    ropes: 'M-92-44L0-158 92-46' + repeat(7, (i) => d`M${i * 16 - 44} -16l-16 22`),
    sails: squareSail(0, -141, 106, 98),
  },
  dhow: {
    hull: 'M-74 0L-92-40H-56L-48-26Q40-20 112-50Q84-14 56 0z',
    spars: 'M4-20L16-146M-64-214Q30-150 104-62',
    ropes: 'M16-144L-84-40M104-62L108-48',
    sails: 'M-64-212Q28-148 102-62Q30-62-52-42Q-26-120-64-212z',
  },
  junk: {
    hull: 'M-70 0L-100-54-58-44Q0-18 66-34L96-44 70 0z',
    spars: 'M-4-20V-196M62-30V-126',
    ropes: repeat(5, (i) => d`M26 ${-52 - i * 28}L${-74 + i * i * 2} ${-56 - i * 36}`),
    sails:
      'M26-48V-166L-42-202Q-50-176-58-164L-62-148-68-128-67-110-74-92-70-74-76-54zM76-46V-110L44-132Q30-90 36-48z',
  },
};

export function ship(rig: keyof typeof rigs, wood: string, canvas: string): string {
  const { hull, spars, ropes, sails } = rigs[rig];
  return (
    stroke(spars, wood, 3.5) + fill(sails, canvas) + stroke(ropes, wood, 1.3) + fill(hull, wood)
  );
}
