import type { Layer } from '../../../pane.ts';
import { cut, dot, outlined, traced } from '../cut.ts';

/** A dove alighting, facing left. */
export function dove(): Layer[] {
  return [
    ...outlined(
      cut(
        4,
        ['M-20-20Q-66-80-44-150Q-26-132-20-112Q-14-134-2-140Q20-80 14-10z', 'silver', 5],
        ['M30 10 108 30Q112 48 96 52Q96 70 78 68Q70 82 56 74L16 34z', 'silver', 6],
        ['M-70-30-92-18-68-14z', 'gold', 6],
        ['M-72-24Q-68-50-44-46Q-26-42-18-20Q30-14 54 30Q10 56-32 36Q-62 20-60-8z', 'silver', 7],
        [
          'M-14-2Q-16-90 84-146Q92-120 74-100Q98-100 96-92Q88-72 68-62Q86-58 82-50Q70-34 52-30Q62-20 56-14Q30 12-14-2z',
          'silver',
          7,
        ],
      ),
    ),
    ...traced(2.5, 'M74-100 30-62M68-62 32-42M52-30 28-24M0-4Q34-20 26-84M96 52 50 30M78 68 44 36'),
    ...cut(0, [dot(-52, -28, 4.5), 'jet', 0]),
  ];
}
