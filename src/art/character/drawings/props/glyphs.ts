import { GOLD, GREEN, ORANGE, RED, WHITE } from '../../palette.ts';
import { fill, line, oval, place } from '../../pen.ts';

/** A four-pointed star. */
export function sparkle(colour: string, x: number, y: number, radius: number): string {
  return place(x, y, fill(colour, 'M0-20Q3-3 20 0 3 3 0 20-3 3-20 0-3-3 0-20'), 0, radius / 20);
}

/** A flame about 100 tall, from the middle of its base. */
export function flame(x: number, y: number, scale: number): string {
  const shapes = [
    fill(
      ORANGE,
      'M0 0c-40 0-48-36-30-62q2 12 10 14C-24-74-8-92 8-102 4-76 38-66 38-34 38-12 22 0 0 0',
    ),
    fill(GOLD, 'M0 0c-24 0-22-30 2-54C4-36 36-6 0 0'),
  ];
  return place(x, y, shapes, 0, scale);
}

/** The badge of a check that passed. */
export function passed(x: number, y: number): string {
  return place(x, y, [oval(GREEN, 0, 0, 36), line(WHITE, 10, 'M-16 1l11 12 21-24')]);
}

/** The badge of a check that failed. */
export function failed(x: number, y: number, turn: number): string {
  return place(x, y, [oval(RED, 0, 0, 22), line(WHITE, 6, 'M-8-8L8 8M8-8L-8 8')], turn);
}
