import type { Layer } from '../../../pane.ts';
import { cut, moved, outlined, traced } from '../cut.ts';
import { fox } from '../companions/fox.ts';
import { profileFace } from '../faces/profileFace.ts';
import { restingHand } from '../gestures.ts';
import { fingers } from '../hands.ts';

const SKIN = 5;

/** A hooded archer in profile, drawing a bow over a fox. */
export function archer(): Layer[] {
  return [
    ...outlined(
      cut(
        4,
        ['M-200 60-262-60-252-64-186 54zM-180 50-222-84-212-88-166 46z', 'wood', 6],
        ['M-244-30-276-50-286-104-246-82zM-208-52-238-78-238-132-204-104z', 'silver', 7],
        ['M-236 10-172-18-110 130-180 150z', 'wood', 5],
        ['M-130 80Q-240 170-280 420H60Q40 300 50 130L0 80z', 'main', 6],
        ['M-130 150H40Q60 280 44 420H-170Q-130 300-130 150z', 'wood', 5],
        ['M10 92Q80 78 140 76L138 146Q80 170 30 196z', 'main', 7],
        ['M130 72 222 66V116L130 148z', 'wood', 5],
      ),
    ),
    ...cut(
      4,
      ['M-150 190-130 160 50 330 48 368z', 'gold', 5],
      ['M-190 220Q-214 320-206 420H-250Q-240 300-190 220z', 'main', 7],
    ),
    ...traced(3, 'M150 76l18 56 12-60 18 50'),
    ...moved('translate(-62-42)scale(1.1)', [
      ...outlined(
        cut(5, [
          'M70-92Q20-156-60-134Q-120-120-176-60Q-130-66-108-46Q-120 30-84 84L-124 150-70 150-56 196-14 166 26 200 46 160 90 160 40 90 30-40z',
          'main',
          6,
        ]),
      ),
      ...profileFace(SKIN),
      ...cut(
        4,
        ['M56-90Q60-60 44-54Q20-66 4-50Q-4-20-18 0Q-12 40-30 70L-60 0-30-100z', 'ember', 4],
        [
          'M78-88Q30-150-40-128Q-100-80-88 10Q-80 90 40 124L44 94Q-40 70-40-10Q-32-86 78-88z',
          'main',
          7,
        ],
        ['M78-88Q-32-86-40-10Q-40 70 44 94L42 108Q-54 82-54-10Q-46-98 68-101z', 'gold', 6],
      ),
    ]),
    ...traced(7, 'M146-238 20 84 146 400'),
    ...outlined(
      cut(4, [
        'M138-254Q150-200 200-130Q262-40 254 84Q262 200 200 292Q150 360 138 410L132 400Q140 340 184 280Q236 190 230 84Q236-30 184-118Q138-186 130-244z',
        'gold',
        6,
      ]),
    ),
    ...cut(
      4,
      ['M10 66 284 44V54L10 78z', 'wood', 6],
      ['M276 30 328 45 280 67 286 48z', 'silver', 7],
      ['M24 66 34 44 92 40 76 62zM24 77 38 96 94 88 78 72z', 'ember', 6],
    ),
    ...moved('translate(238 92)', [
      ...cut(5, ['M-20-26H10V30L-20 26z', 'flesh', SKIN]),
      ...fingers({ glove: ['flesh', SKIN], sleeve: 'main' }),
    ]),
    ...outlined(
      cut(
        5,
        ['M-120 130Q-200 110-270 112Q-300 140-272 176Q-200 226-130 230z', 'main', 6],
        ['M-270 108Q-220 84-160 80L-150 144Q-220 170-272 168Q-298 140-270 108z', 'main', 7],
        ['M-166 76-76 68-70 118-154 148z', 'wood', 5],
      ),
    ),
    ...moved('translate(-70 92)rotate(-8)scale(.92)', restingHand(SKIN)),
    ...moved('translate(170 250)rotate(-8)', fox()),
  ];
}
