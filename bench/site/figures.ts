import type { Figure } from '../benchmark.ts';
import type { Vitals } from './slowPhone.ts';

/** A figure that must not pass a limit. */
export function atMost(
  what: string,
  value: number,
  limit: number,
  unit: string,
  digits = 0,
): Figure {
  return {
    what,
    figure: `${value.toFixed(digits)}${unit}`,
    target: { text: `at most ${limit}${unit}`, isMet: value <= limit },
  };
}

/** A stretch that must have no long frame at all. */
export function noLongFrames(what: string, { longFrames }: Vitals): Figure {
  return {
    what: `frames over 50 ms, ${what}`,
    figure: `${longFrames.length} [${longFrames.map(Math.round).join(', ')}]`,
    target: { text: 'none', isMet: longFrames.length === 0 },
  };
}

/** The longest frame of some stretches. The browser reports only those over 50 ms. */
export function longestFrame(what: string, stretches: Vitals[], limit?: number): Figure {
  const longest = Math.max(0, ...stretches.flatMap(({ longFrames }) => longFrames));
  return {
    what: `longest frame ${what}`,
    figure: longest ? `${longest.toFixed(0)} ms` : 'at most 50 ms',
    target: limit ? { text: `at most ${limit} ms`, isMet: longest <= limit } : undefined,
  };
}
