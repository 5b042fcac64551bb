import { check, decidingChecks } from '../../engine/conditions.ts';
import type { ResultRule } from '../../engine/rules.ts';
import { standingOf } from '../../engine/standing.ts';
import { speaker } from '../../words/speaker.ts';
import { sayCheck } from '../../words/sayCheck.ts';
import { resultOf } from '../fast/ending.ts';
import type { Simulator } from '../fast/Simulator.ts';
import { isBareFallback } from '../targets.ts';
import type { Finding } from './search.ts';

const say = speaker('en');

/** What stood in the way of a search, in English, for an author. */
export function sayFinding(simulator: Simulator, result: ResultRule, finding: Finding): string {
  const { rules } = simulator;
  const name = (index: number): string => `\`${rules.results[index]?.id}\``;
  if (isBareFallback(rules, result)) return 'another result took every play that was tried';
  if (finding.outrankedBy.size > 0) {
    const rivals = [...finding.outrankedBy].map(name).join(' or ');
    return `in every play found where its rule holds, ${rivals} outranks it`;
  }
  const winner = name(resultOf(simulator.play(finding.closest)));
  if (rules.matching === 'code') return `the closest play spells ${winner}`;
  const standing = standingOf(rules.dimensions, simulator.namedScores());
  const missed = result.conditions
    .map((condition) => check(condition, standing))
    .filter(({ passed }) => !passed)
    .flatMap(decidingChecks)
    .filter(({ passed }) => !passed)
    .map(
      (checked) => `${sayCheck(say, rules.dimensions, 'asks', checked)} (it has ${checked.actual})`,
    );
  return `the closest play still lacks ${missed.join(' and ')}`;
}
