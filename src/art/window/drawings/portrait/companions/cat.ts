import type { Layer } from '../../../pane.ts';
import { cut, outlined, traced } from '../cut.ts';

/** A black cat, sitting at the origin with its tail hanging down. */
export function cat(): Layer[] {
  return [
    ...outlined(
      cut(
        4,
        ['M44-20Q98 0 84 70Q76 110 98 120Q110 134 92 140Q52 130 62 70Q68 24 30 4z', 'jet', 6],
        ['M-38-120Q-54-70-36-30L-44 4H50Q88-30 60-80Q44-104 26-124z', 'jet', 6],
        [
          'M-54-150-56-210-20-184Q-4-188 12-184L46-212 46-150Q52-114-4-100Q-60-114-54-150z',
          'jet',
          6,
        ],
      ),
    ),
    ...cut(
      3,
      ['M-26-98Q-4-90 18-100Q14-66-8-44Q-28-66-26-98z', 'silver', 6],
      ['M-48-196-28-180-46-168zM38-198 20-180 38-168z', 'main', 6],
      ['M-43-154Q-22-162-13-141Q-36-134-43-154zM35-154Q14-162 5-141Q28-134 35-154z', 'gold', 7],
    ),
    ...cut(
      0,
      ['M-27-158q7 9 0 19q-7-9 0-19zM19-158q7 9 0 19q-7-9 0-19z', 'jet', 0],
      ['M-11-130H3L-4-121z', 'flesh', 6],
    ),
    ...traced(3, 'M-8-44V2M20 2Q8-50 52-56M-4-121q-4 9-13 6M-4-121q4 9 13 6'),
  ];
}
