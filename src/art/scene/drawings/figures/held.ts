import { fill, stroke } from '../../paint.ts';
import { oval } from '../../shapes.ts';

type HeldName = 'pane' | 'lantern' | 'book' | 'compass' | 'flags' | 'bowl';

/** Things to carry, drawn about the hand in a figure's own units. */
export const held: Record<HeldName, (ink: string) => string> = {
  pane: (ink) =>
    fill('M2-44l2 30 12 2-12 2-2 22-2-22-12-2 12-2z', '#ffffff', 0.7) +
    fill('M2-25l9 13-9 13-9-13z', '#ffd95e') +
    fill('M2-25l9 13H2z', '#5fe0ff') +
    fill('M2 1l-9-13h9z', '#ff6a8a') +
    fill('M2-18l4 6-4 6-4-6z', '#ffffff') +
    stroke('M2-25l9 13-9 13-9-13z', ink, 0.9),
  lantern: (ink) =>
    fill('M-3 8h8l1 11H-4z', '#fff3c9') + stroke('M1 0v5l-4 3h8L1 5M-3 8l-1 11H6L5 8', ink, 1.2),
  book: (ink) =>
    fill('M4-1Q0-8-7-7l2-4Q2-11 4-4Q8-12 15-12l2 4Q9-8 4-1z', '#fff8e0') +
    stroke('M-8-6L4 0l14-7', ink, 1.6),
  compass: (ink) =>
    fill(oval(3, -8, 8), '#9dfbe6') +
    fill('M8-14L5-6-2-2 1-10z', ink) +
    stroke(`${oval(3, -8, 8)}M3-16v-2`, ink, 1.4),
  flags: (ink) =>
    fill('M-5-46q-7-3-16 1l3 4-2 6q8-4 16-1z', '#ffd85e') +
    fill('M5-52q8-3 17 2l-5 4 4 6q-9-5-17-2z', '#d92b50') +
    fill('M11-33q8 0 15 6l-5 2 1 6q-6-6-14-5z', '#2788e0') +
    stroke('M1 7L-5-47M0 7L5-53M-2 7L11-34', ink, 1.2),
  bowl: (ink) =>
    fill('M-6-6H10Q9 1 2 1T-6-6z', ink) +
    stroke('M0-9q-3-4 0-7t0-7M5-9q-2-3 0-6t0-5', '#fffbe6', 1.1, 0.9),
};
