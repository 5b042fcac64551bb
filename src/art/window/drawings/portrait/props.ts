import { starPath, times, type Layer } from '../../pane.ts';
import type { WindowRecipe } from '../../recipe.ts';
import { cut, dot, moved, outlined, paired, traced } from './cut.ts';
import { fingers, forearm, type Arm } from './hands.ts';

type Prop = (arm: Arm) => Layer[];

/** Puts a thing, drawn with its grip at the origin, into the fist on the left of the window. */
function gripped(...parts: Layer[][]): Prop {
  return (arm) =>
    moved('translate(-218 208)', [...forearm(arm), ...outlined(...parts), ...fingers(arm)]);
}

function haft(top: number, bottom = 220): Layer[] {
  return cut(4, [`M-9 ${top}H9V${bottom}H-9z`, 'wood', 5]);
}

const BLADE = [
  ...haft(-50, 50),
  ...paired(4, ['M0-470 24-420 22-66H0z', 'silver', 7]),
  ...cut(
    4,
    ['M0-84Q30-66 62-82L70-60Q36-46 0-48Q-36-46-70-60L-62-82Q-30-66 0-84z', 'gold', 6],
    [dot(0, 58, 16), 'gold', 6],
    [dot(0, -66, 10), 'accent', 5],
  ),
];

const BLAZE = cut(
  4,
  [
    'M-20-84C-110-110-70-170-96-226Q-62-214-52-180C-90-260-40-280-66-350Q-36-336-32-300C-60-400 10-430 44-508C66-450 24-430 48-380Q80-396 78-436C120-350 50-330 56-270Q88-280 94-318C120-230 60-220 62-170Q80-174 92-196Q92-110 20-84z',
    'ember',
    6,
  ],
  [
    'M0-84Q-64-110-62-160L-30-136Q-56-200-42-264L-14-220 22-390Q30-350 62-364Q30-290 38-226L68-244Q36-180 44-130L64-140Q48-96 0-84z',
    'gold',
    7,
  ],
);

const axe = gripped(
  haft(-370),
  paired(
    4,
    ['M8-312Q44-314 58-372Q104-332 104-284T58-196Q44-254 8-256z', 'silver', 7],
    ['M8-312Q36-312 48-342Q76-314 76-284T48-226Q36-256 8-256z', 'silver', 4],
  ),
  cut(4, ['M-15-324H15V-244H-15zM0-410 14-366H-14z', 'gold', 6]),
);

const hammer = gripped(
  haft(-200, 110),
  cut(
    5,
    ['M-84-296Q-40-282 0-304Q40-282 84-296V-180Q40-196 0-184Q-40-196-84-180z', 'silver', 7],
    ['M-58-290Q-26-288 0-304Q26-288 58-290V-187Q26-192 0-184Q-26-192-58-187z', 'silver', 4],
    ['M0-284 40-240 0-198-40-240z', 'gold', 7],
    ['M-14-184H14V-150H-14zM-14 96H14V118H-14z', 'gold', 5],
  ),
  moved('translate(0 -241)', cut(3, [starPath(4, 9, 28), 'ember', 5])),
);

const spear = gripped(
  haft(-330),
  cut(4, ['M8-306Q50-300 52-250Q54-210 78-190Q30-194 28-240Q26-270 8-280z', 'accent', 6]),
  paired(4, ['M0-480Q14-420 42-340L12-358 10-318H0z', 'silver', 7]),
  cut(4, ['M-15-322H15V-296H-15z', 'gold', 6]),
);

const banner = gripped(
  haft(-420),
  cut(
    4,
    ['M-62-366H72V-120L5-168-62-120z', 'gold', 6],
    ['M-48-366H58V-148L5-186-48-148z', 'accent', 4],
    ['M-30-244-38-304-14-282 5-318 24-282 48-304 40-244z', 'gold', 7],
    ['M-70-380H80V-362H-70zM0-456 16-420 0-392-16-420z', 'gold', 6],
  ),
);

const LAMP = [
  ...paired(
    5,
    ['M0-276H60L46-150H0z', 'ember', 7],
    ['M0-340Q20-300 72-288V-270H0zM0-158H54V-140L12-116H0z', 'gold', 4],
  ),
  ...cut(4, ['M-32-270H32L26-158H-26z', 'gold', 7], [dot(0, -346, 13), 'gold', 6]),
  ...cut(3, ['M2-254Q30-204 14-182Q0-168-14-182Q-26-204 2-254z', 'ember', 6]),
];

const lantern = gripped(haft(-100), moved('translate(0 66)scale(1.25)', LAMP));

const staff = gripped(
  haft(-290),
  cut(5, [dot(0, -340, 44), 'accent', 7]),
  moved('translate(0 -340)', cut(0, [starPath(4, 9, 36), 'silver', 7])),
  paired(4, ['M0-294Q50-298 50-362Q76-296 14-268L10-240H0z', 'gold', 6]),
);

const LEAF = 'M0 0Q-4-46 44-58Q48-12 0 0z';
const bough = gripped(
  cut(4, ['M-10 220V-140Q-24-220-8-290H-50V-304H50V-290H10Q-4-220 10-140V220z', 'wood', 5]),
  ...times(4, (index) =>
    moved(
      `translate(-4 ${-90 - index * 42})scale(${index % 2 ? -1 : 1} 1)`,
      cut(4, [LEAF, 'main', 7]),
    ),
  ),
  cut(
    4,
    [
      'M-72-300-30-350Q-16-370-2-380Q2-412 30-408Q46-406 50-392L68-384 50-376Q58-316 6-306L-26-314z',
      'silver',
      7,
    ],
    ['M50-376Q58-322 18-309Q6-350 50-376z', 'ember', 6],
    ['M-46-322Q-24-372 6-366Q16-326-46-322z', 'wood', 5],
  ),
  cut(0, [dot(33, -390, 4), 'jet', 0]),
);

const letter = gripped(
  moved(
    'translate(22 -88)rotate(-12)',
    cut(
      4,
      ['M-76-52H76V56H-76z', 'flesh', 7],
      ['M-76-52H76L0 12z', 'silver', 7],
      [dot(0, 4, 22), 'accent', 5],
      [dot(0, 4, 11), 'accent', 4],
    ),
  ),
);

const mask = gripped(
  cut(3, ['M-5-190H5V60H-5z', 'gold', 6]),
  moved('translate(-6 -206)rotate(-10)', [
    ...paired(4, ['M0-30Q-6-90 42-124Q54-66 0-30z', 'accent', 6]),
    ...cut(4, ['M0-30Q-36-90 0-150Q36-90 0-30z', 'silver', 7]),
    ...paired(4, ['M0-34Q44-48 88-50Q84 24 36 28Q16 26 0 8z', 'gold', 7]),
    ...paired(2, ['M18-4Q36-26 64-20Q50 6 18-4z', 'jet', 0]),
  ]),
);

const orrery = gripped(
  cut(4, ['M-8 60V-90L-30-120H30L8-90V60z', 'gold', 5]),
  moved('translate(0 -200)', [
    ...times(6, (index) =>
      moved(
        `rotate(${index * 30})`,
        cut(4, ['M-10-100H10L15-80V80L10 100H-10L-15 80V-80z', 'gold', 5]),
      ),
    ).flat(),
    ...cut(4, [dot(0, 0, 82), 'gold', 6], [dot(0, 0, 64), 'accent', 3]),
    ...moved('rotate(-28)', [
      ...cut(3, [dot(0, 0, 42), 'accent', 5], [dot(0, 0, 22), 'gold', 7]),
      ...cut(3, [dot(44, 0, 12) + dot(-30, -52, 10) + dot(-34, 26, 8), 'silver', 7]),
    ]),
  ]),
);

const spanner = gripped(
  cut(4, [
    'M-13 90V-130Q-52-150-44-194Q-38-218-18-228V-182L0-170 18-182V-228Q38-218 44-194Q52-150 13-130V90Q0 104-13 90z',
    'silver',
    6,
  ]),
);

const shield: Prop = () =>
  moved(
    'translate(-136 196)rotate(5)',
    outlined(
      paired(
        5,
        ['M0-150Q80-112 156-124Q176 110 0 230Q0 0 0-150z', 'gold', 6],
        ['M0-124Q70-92 134-99Q146 96 0 202z', 'accent', 5],
        ['M0-40 130 20Q124 52 110 76L0 24z', 'silver', 7],
      ),
      cut(5, [dot(0, -8, 42), 'gold', 6], [dot(0, -8, 22), 'main', 5]),
    ),
  );

const lute: Prop = (arm) => [
  ...moved('translate(176 152)scale(-1 1)', forearm(arm)),
  ...moved('translate(-84 262)rotate(66)', [
    ...outlined(
      cut(
        5,
        ['M-18-346-26-404Q0-420 26-404L18-346z', 'wood', 4],
        ['M-17-346H17L20-140H-20z', 'wood', 4],
        ['M0-176Q40-150 84-60Q122 20 76 76Q0 136-76 76Q-122 20-84-60Q-40-150 0-176z', 'wood', 5],
        ['M0-156Q32-134 71-54Q104 18 65 65Q0 116-65 65Q-104 18-71-54Q-32-134 0-156z', 'gold', 7],
        [dot(0, -52, 34), 'accent', 5],
        [dot(0, -52, 20), 'jet', 1],
        ['M-34 44H34V60H-34z', 'wood', 4],
      ),
      paired(3, [dot(36, -392, 8) + dot(33, -366, 8), 'gold', 7]),
    ),
    ...traced(2, 'M-8-346-12 46M0-346V46M8-346 12 46'),
    ...moved('translate(0 -280)scale(-1 1)', fingers(arm).slice(0, 4)),
  ]),
  ...moved('translate(-116 250)rotate(108)', [
    ...outlined(
      cut(
        4,
        ['M-24 26Q-36-4-30-44Q-8-66 22-56L26-18 42-30Q52-22 42-10L22 28z', ...arm.glove],
        ['M-34 44H32L44 130Q0 150-46 130z', arm.sleeve, 5],
        ['M-32 22H30L34 48H-36z', 'gold', 6],
      ),
    ),
    ...traced(3, 'M-16-54-14-22M-3-58-1-24M10-58 12-24'),
  ]),
];

/** What a portrait can hold, each drawn for the hand on the left of the window. */
export const props: Record<WindowRecipe['holds'][number], Prop> = {
  axe,
  banner,
  bough,
  firebrand: gripped(BLAZE, BLADE),
  hammer,
  lantern,
  letter,
  lute,
  mask,
  orrery,
  shield,
  spanner,
  spear,
  staff,
  sword: gripped(BLADE),
};
