import type { Part } from '../../palette.ts';
import { furnishings } from './furnishings.ts';
import { machines } from './machines.ts';

const table = { none: (): string[] => [], ...machines, ...furnishings };

/** Whatever may stand on the floor beside a character. */
export const companions: Record<keyof typeof table, Part> = table;
