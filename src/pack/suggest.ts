import { distance } from 'fastest-levenshtein';
import { quoted } from './diagnostic.ts';

/** The choices that look like a mistyped name, nearest first. */
export function nearNames(name: string, choices: readonly string[]): string[] {
  const typed = name.toLowerCase().slice(0, 100);
  return choices
    .map((choice) => {
      const known = choice.toLowerCase();
      const isPart = typed.length > 2 && known.includes(typed);
      return { choice, isPart, edits: distance(typed, known) };
    })
    .filter(({ edits, isPart }) => isPart || edits <= Math.max(2, typed.length / 3))
    .sort((a, b) => a.edits - b.edits)
    .map(({ choice }) => choice);
}

/** Offers the nearest choice, or lists some of them when none is near. */
export function suggest(name: string, choices: readonly string[]): string {
  const [nearest] = nearNames(name, choices);
  if (nearest !== undefined) return `did you mean ${quoted(nearest)}?`;
  if (choices.length === 0) return 'remove it';
  const listed = choices.slice(0, 24).map(quoted).join(', ');
  return `use one of ${listed}${choices.length > 24 ? ', …' : ''}`;
}
