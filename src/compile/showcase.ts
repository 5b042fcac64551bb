import { totalShortfall } from '../engine/conditions.ts';
import { leaningsOf } from '../engine/leanings.ts';
import { evaluate, match } from '../engine/match.ts';
import type { Outcome } from '../engine/outcome.ts';
import { checkResult } from '../engine/nearMisses.ts';
import {
  leaningPlay,
  pick,
  play,
  playableQuestions,
  type PlayableQuestion,
} from '../engine/plays.ts';
import type { Answers } from '../engine/question.ts';
import type { ResultRule, Rules } from '../engine/rules.ts';
import type { Scores } from '../engine/dimension.ts';
import { seededRandom, type Random } from '../engine/random.ts';
import { scoreAnswers, scoresFromSums } from '../engine/scores.ts';
import { rankScores } from '../engine/rankedScores.ts';
import type { WrittenResult } from './schemas/result.ts';

const samples = 1500;
/** Answers tried in all while hunting for results that no sample gave; it keeps compiling linear. */
const huntingSteps = 400_000;

/** The play nearest to the average of those that gave a result, by its rule if any did. */
function mostTypical(outcomes: Pick<Outcome, 'via' | 'scores'>[]): Scores | undefined {
  const byRule = outcomes.filter(({ via }) => via === 'rule');
  const all = (byRule.length > 0 ? byRule : outcomes).map(({ scores }) => scores);
  const means = Object.keys(all[0] ?? {}).map(
    (id) => [id, all.reduce((sum, scores) => sum + (scores[id] ?? 0), 0) / all.length] as const,
  );
  const oddness = (scores: Scores): number =>
    Math.hypot(...means.map(([id, mean]) => (scores[id] ?? 0) - mean));
  return all.sort((a, b) => oddness(a) - oddness(b))[0];
}

/** Changes one answer at a time, keeping each change that takes it no further from a result. */
function hunt(
  rules: Rules,
  result: ResultRule,
  playable: PlayableQuestion[],
  steps: number,
  random: Random,
): Scores | undefined {
  const distance = (answers: Answers): number =>
    totalShortfall(
      checkResult(rules, result, rankScores(rules.dimensions, scoreAnswers(rules, answers))),
    );
  let given = playable.map((each) => pick(each.possibleAnswers, random));
  let least = Infinity;
  for (let step = 0; step < steps; step++) {
    const questionIndex = Math.floor(random() * playable.length);
    const changed = given.with(
      questionIndex,
      pick(playable[questionIndex]?.possibleAnswers ?? [], random),
    );
    const answers = play(playable, (_, index) => changed[index]);
    const away = distance(answers);
    if (away > least && random() > 0.02) continue;
    [given, least] = [changed, away];
    const outcome = evaluate(rules, answers);
    if (outcome.result === result.id) return outcome.scores;
  }
  return undefined;
}

/** For each result, scores that really give it: the author's if they do, else those of a real play. */
export function showcaseScores(rules: Rules<WrittenResult>): (Scores | undefined)[] {
  const random = seededRandom('showcase');
  const playable = playableQuestions(rules.questions);
  const leanings = rules.results.map((result) => leaningsOf(rules, result));
  const reached = new Map(
    rules.results.map(({ id }) => [id, [] as Pick<Outcome, 'via' | 'scores'>[]]),
  );
  for (let sample = 0; sample < samples && leanings.length > 0; sample++) {
    const leaning = leanings[sample % leanings.length] ?? new Map();
    const { result, via, scores } = evaluate(rules, leaningPlay(playable, leaning, 0.45, random));
    reached.get(result ?? '')?.push({ via, scores });
  }

  const missed = [...reached.values()].filter((outcomes) => outcomes.length === 0).length;
  const steps = Math.min(3000, huntingSteps / missed / (playable.length + rules.results.length));
  return rules.results.map((result) => {
    const written = result.showcaseScores && scoresFromSums(rules, result.showcaseScores);
    if (written && match(rules, written).result === result.id) return written;
    return (
      mostTypical(reached.get(result.id) ?? []) ??
      hunt(rules, result, playable, Math.floor(steps), random)
    );
  });
}
