import type { Seat } from '../members.ts';

/** A place in a group picture: a member's, the next friend's, or one that is only there to fill a row. */
export type Place = Seat | 'next' | 'spare';

/** Places in full rows. */
export interface Arrangement {
  columns: number;
  places: Place[];
}

/** Arranges a group. With nobody in it, the next friend's place stands between two spare ones. */
export function arrange(seats: Seat[], hasRoom: boolean, isWide: boolean): Arrangement {
  if (seats.length === 0) return { columns: 3, places: ['spare', 'next', 'spare'] };
  const taken: Place[] = hasRoom ? [...seats, 'next'] : seats;
  const columns = taken.length > (isWide ? 4 : 3) ? Math.ceil(taken.length / 2) : taken.length;
  return { columns, places: taken.length % columns ? [...taken, 'spare'] : taken };
}
