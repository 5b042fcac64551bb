import type { Layer } from '../../pane.ts';
import { cut, traced } from './cut.ts';

/** A raised palm, with its wrist at the origin and its thumb to the right. */
export function openHand(skin: number): Layer[] {
  return [
    ...cut(5, [
      'M-19 10Q-18-10-25-28Q-30-44-29-60L-29-92Q-22-104-15-94L-14-110Q-6-120 1-111Q2-124 10-122Q16-121 16-109Q28-116 30-102L29-52Q36-68 48-74Q59-72 54-60Q46-28 21-10V10z',
      'flesh',
      skin,
    ]),
    ...traced(3, 'M-15-94-14-64M1-111V-68M16-109 15-66'),
  ];
}

/** A hand that bears something from below, with its wrist at the origin and fingers to the right. */
export function cuppedHand(skin: number): Layer[] {
  return [
    ...cut(5, [
      'M-8-18Q18-24 36-38L64-50Q78-48 70-36L52-22Q80-16 106-38Q120-40 116-26Q102 10 60 19Q26 24-8 20z',
      'flesh',
      skin,
    ]),
    ...traced(2.5, 'M56-8Q88-6 113-30M56 6Q84 6 105-10'),
  ];
}

/** The back of a hand laid on something, with its wrist at the origin and fingers to the right. */
export function restingHand(skin: number): Layer[] {
  return [
    ...cut(5, [
      'M-8-19Q14-22 30-34L62-46Q76-42 66-33L48-24 104-22Q114-15 105-9Q122-2 108 5Q114 16 100 17Q100 29 88 28L44 29Q20 28-8 19z',
      'flesh',
      skin,
    ]),
    ...traced(2.5, 'M105-9H60M108 5H62M100 17H60'),
  ];
}
