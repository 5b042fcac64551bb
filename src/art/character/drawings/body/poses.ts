import type { Point } from '../../../svg.ts';
import type { hands } from './hands.ts';

/** An arm, measured outward from the breastbone and down from the base of the neck. */
export interface Arm {
  elbow: Point;
  wrist: Point;
  hand: keyof typeof hands;
  /** How far the hand, and whatever it holds, leans outward, in degrees. */
  turn: number;
}

/** The arm with the prop, on the viewer's right, and the free one. */
export interface Pose {
  lead: Arm;
  free: Arm;
  /** Where the prop is when both arms hold it. */
  cradle?: Point;
}

const arm = (elbow: Point, wrist: Point, hand: Arm['hand'] = 'fist', turn = 0): Arm => ({
  elbow,
  wrist,
  hand,
  turn,
});
const onHip = arm([178, 108], [94, 156], 'flat', -118);
const holding = arm([104, 142], [156, 96], 'fist', 5);

const table = {
  hold: { lead: holding, free: onHip },
  conduct: {
    lead: arm([150, 44], [176, -40], 'fist', 36),
    free: arm([150, 96], [188, 16], 'open', 28),
  },
  approve: {
    lead: arm([104, 140], [150, 100], 'fist', 9),
    free: arm([112, 144], [156, 88], 'thumb', 6),
  },
  raise: {
    lead: arm([152, 96], [176, 20], 'fist', 6),
    free: arm([120, 140], [152, 78], 'crossed', 10),
  },
  present: {
    lead: arm([116, 110], [164, 62], 'fist', 52),
    free: arm([122, 130], [174, 84], 'open', 52),
  },
  cheer: {
    lead: arm([146, 30], [172, -44], 'fist', 26),
    free: arm([156, 92], [168, 12], 'fist', 8),
  },
  chill: {
    lead: arm([138, 134], [164, 56], 'peace', 14),
    free: arm([104, 128], [150, 112], 'fist', 3),
  },
  hug: {
    lead: arm([164, 122], [112, 146], 'flat', -74),
    free: arm([164, 122], [112, 146], 'flat', -74),
    cradle: [0, 124],
  },
  declaim: {
    lead: arm([140, 120], [166, 44], 'fist', 14),
    free: arm([126, 160], [46, 116], 'flat', -58),
  },
  halt: { lead: arm([122, 138], [170, 84]), free: onHip },
  plant: {
    lead: arm([112, 136], [160, 100], 'fist', 3),
    free: arm([148, 112], [174, 40], 'open', 24),
  },
  hush: { lead: holding, free: arm([96, 150], [0, 24], 'point', -10) },
  draw: {
    lead: arm([124, 104], [168, 62], 'fist', -58),
    free: arm([166, 70], [152, 144], 'open', 190),
  },
  sip: { lead: arm([116, 100], [142, 140]), free: arm([108, 150], [140, 84]) },
  brandish: {
    lead: arm([148, 112], [172, 36], 'fist', 16),
    free: arm([152, 100], [178, 22], 'open', 20),
  },
  cast: {
    lead: arm([96, 138], [138, 112], 'fist', 28),
    free: arm([112, 146], [24, 164], 'flat', -96),
  },
} satisfies Record<string, Pose>;

export const poses: Record<keyof typeof table, Pose> = table;
