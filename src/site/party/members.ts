import { own } from '../../engine/own.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';
import type { Finish } from '../../player/attempt/attempt.ts';
import { statsOf, type Stat } from '../card/stats.ts';
import { writeToken, type Member } from '../share/token.ts';

/** The most members that a party holds. */
export const mostMembers = 8;

/** The longest name, in characters. */
export const longestName = 40;

/** All light enough for dark numbers, which tell members apart where colour cannot. */
const colours = [
  '#e9b949',
  '#5eb1ef',
  '#f0778a',
  '#4cc9a0',
  '#b99af5',
  '#f29350',
  '#b5cf5a',
  '#b4bfce',
];

/** A member, ready to show. Their `result` is missing if the quiz no longer has it. */
export interface Seat {
  number: number;
  name: string;
  colour: string;
  result: Result | undefined;
  stats: Stat[];
}

/** A player's own result, as a member without a name yet. */
export function memberOf({ result, scores }: Finish): Member {
  return { result: result.id, scores, name: '' };
}

/** The route that holds a party. */
export function partyRoute({ name }: Quiz, members: Member[]): string {
  return members.length > 0 ? `/party?s=${writeToken({ quiz: name, members })}` : '/party';
}

/** Seats a party. Everyone's stats are on one scale, so that their bars can be compared. */
export function seatsOf(quiz: Quiz, say: Say, members: Member[]): Seat[] {
  const scores = members.flatMap((member) =>
    quiz.dimensions.flatMap(({ id }) => own(member.scores, id) ?? []),
  );
  const statRange = [
    Math.min(quiz.statRange[0], ...scores),
    Math.max(quiz.statRange[1], ...scores),
  ] as const;
  return members.map((member, index) => ({
    number: index + 1,
    name: member.name.trim() || say('party.unnamed', { number: index + 1 }),
    colour: colours[index] ?? '',
    result: quiz.results.find(({ id }) => id === member.result),
    stats: statsOf({ ...quiz, statRange }, member.scores),
  }));
}
