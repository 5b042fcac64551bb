import type { Result } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';
import type { Rapport } from './sayRapport.ts';

type Related = Pick<Result, 'id' | 'title' | 'allies' | 'rivals'>;

/** How two results get on in the author's words, if either names the other as an ally or a rival. */
export function sayRelation(say: Say, mine: Related, theirs: Related): Rapport | undefined {
  const naming = (from: Related, to: Related, kind: 'allies' | 'rivals'): string[] =>
    (from[kind] ?? []).filter(({ result }) => result === to.id).map(({ text }) => text);
  // A line may call its own result "you", so the friend's is quoted.
  const linesOf = (kind: 'allies' | 'rivals'): string[] => [
    ...naming(mine, theirs, kind),
    ...naming(theirs, mine, kind).map((text) =>
      say('compare.quote', { title: theirs.title, text }),
    ),
  ];
  const [allies, rivals] = [linesOf('allies'), linesOf('rivals')];
  if (allies.length + rivals.length === 0) return undefined;
  const kind = rivals.length === 0 ? 'allies' : allies.length === 0 ? 'rivals' : 'both';
  return { verdict: say(`compare.${kind}`), lines: [...allies, ...rivals] };
}
