import { holds, isAnswered, testsIn } from '../../engine/branching.ts';
import { playableQuestions } from '../../engine/plays.ts';
import type { Answer, Question } from '../../engine/question.ts';
import { seededRandom } from '../../engine/random.ts';
import type { ResponseTable } from '../../engine/responseTable.ts';
import type { Rules } from '../../engine/rules.ts';
import type { ExtraAnswers } from '../simulation/AnswerTable.ts';
import { resultOf } from '../simulation/packedOutcome.ts';
import { Simulator } from '../simulation/Simulator.ts';
import { targetsOf } from '../targetShares.ts';

/** Some real people's answer plans, one after another. */
export interface People {
  count: number;
  plans: Int32Array;
}

/** Real people, split at random in two. It is plain data, so a thread can be sent it. */
export interface Crowd {
  /** How many people finished the quiz. Of a very large crowd, only some are in either part. */
  finished: number;
  extraAnswers: ExtraAnswers;
  tuning: People;
  /** They judge the outcome, and have no part in the search. */
  heldOut: People;
}

/** More people in a part than this would cost memory and time, and move no share visibly. */
const mostInPart = 200_000;

/** The fewest people who can be split so that each part has 100, and 25 for each result. */
export function fewestPeople(rules: Rules): number {
  return 2 * Math.max(100, 25 * targetsOf(rules).filter((target) => target !== null).length);
}

/** Gives the same key to answers that score and branch alike. */
function keyMaker(question: Question, { questions }: Rules): (answer?: Answer) => string {
  const isFree = !('options' in question || 'weights' in question);
  const tests = questions
    .flatMap(({ showIf }) => testsIn(showIf))
    .filter((test) => test.question === question.id);
  return (answer) => {
    if (!isAnswered(answer)) return 'blank';
    if (isFree) return tests.map((test) => holds(test, new Map([[question.id, answer]]))).join();
    return String(typeof answer === 'object' ? answer.toSorted((a, b) => a - b) : answer);
  };
}

function shuffledRows({ used, drafts }: ResponseTable, seed: string): Uint32Array {
  const rows = new Uint32Array(used).map((_, row) => row).filter((row) => !drafts[row]);
  const random = seededRandom(`${seed}/split`);
  for (let last = rows.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [rows[last], rows[other]] = [rows[other] ?? 0, rows[last] ?? 0];
  }
  return rows;
}

/** The answer plans of some rows, with the answers that an answer table must add to hold them. */
function plansOf(
  rules: Rules,
  table: ResponseTable,
  chosen: Uint32Array,
): { plans: Int32Array; extraAnswers: ExtraAnswers } {
  const width = rules.questions.length;
  const plans = new Int32Array(chosen.length * width);
  let firstAnswer = 0;
  const extraAnswers = playableQuestions(rules.questions).map(
    ({ question, possibleAnswers }, at) => {
      const keyOf = keyMaker(question, rules);
      // As in an answer table, a question that has no possible answer is skipped.
      const listed =
        possibleAnswers.length > 0 ? possibleAnswers.map(({ answer }) => answer) : [undefined];
      const places = new Map(listed.map((answer, place) => [keyOf(answer), place]));
      const extras: (Answer | undefined)[] = [];
      const { answers = [], codes = [] } = table.columns[at] ?? {};
      const placeByCode = new Int32Array(answers.length + 1).fill(-1);
      chosen.forEach((row, person) => {
        const code = codes[row] ?? 0;
        if (placeByCode[code] === -1) {
          const key = keyOf(answers[code - 1]);
          if (!places.has(key)) places.set(key, listed.length + extras.push(answers[code - 1]) - 1);
          placeByCode[code] = places.get(key) ?? 0;
        }
        plans[person * width + at] = firstAnswer + (placeByCode[code] ?? 0);
      });
      firstAnswer += listed.length + extras.length;
      return extras;
    },
  );
  return { plans, extraAnswers };
}

/**
 * Splits the people who finished into halves, or else holds out `mostHeldOut` if that is fewer. The
 * split is stratified: each result of the quiz as written gives the same part of its people to each.
 */
export function splitCrowd(
  rules: Rules,
  table: ResponseTable,
  seed: string,
  mostHeldOut: number = mostInPart,
): Crowd {
  const rows = shuffledRows(table, seed);
  const heldOutCount = Math.min(mostHeldOut, mostInPart, rows.length >> 1);
  const chosen = rows.subarray(0, heldOutCount + mostInPart);
  const { plans, extraAnswers } = plansOf(rules, table, chosen);
  const width = rules.questions.length;
  const planOf = (person: number): Int32Array =>
    plans.subarray(person * width, (person + 1) * width);

  const simulator = new Simulator(rules, extraAnswers);
  const results = chosen.map((_, person) => resultOf(simulator.play(planOf(person))));
  const everyone = [...chosen.keys()];
  const heldOutBefore = (place: number): number =>
    Math.floor((place * heldOutCount) / chosen.length);
  const heldOut = new Set(
    everyone
      .toSorted((a, b) => (results[a] ?? 0) - (results[b] ?? 0))
      .filter((_, place) => heldOutBefore(place + 1) > heldOutBefore(place)),
  );
  // Each part keeps the shuffled order, so that its first people are a fair sample of it.
  const part = (isHeldOut: boolean): People => {
    const people = everyone.filter((person) => heldOut.has(person) === isHeldOut);
    const own = new Int32Array(people.length * width);
    people.forEach((person, at) => own.set(planOf(person), at * width));
    return { count: people.length, plans: own };
  };
  return { finished: rows.length, extraAnswers, tuning: part(false), heldOut: part(true) };
}
