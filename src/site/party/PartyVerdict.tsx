import type { ReactNode } from 'react';
import type { WordKey } from '../../words/en/all.ts';
import { useQuiz } from '../loadedQuiz.ts';
import type { Seat } from './members.ts';
import { readParty } from './readParty.ts';
import { sayLikeness } from './sayLikeness.ts';
import { sayVerdict } from './sayVerdict.ts';

/**
 * A party's strengths, its blind spot and who would fill it; or, in a votes, profile or traits quiz,
 * where it is alike and where it differs. It is sized by the font around it.
 */
export function PartyVerdict({ seats }: { seats: Seat[] }): ReactNode {
  const { quiz, say } = useQuiz();
  const reading = readParty(quiz, seats);
  const hasStrengths = quiz.matching === 'rules' || quiz.matching === 'code';
  const recruit = hasStrengths && reading.recruit;
  const unknown = quiz.matching === 'votes' ? [] : reading.unknown;
  const { strengths, blindSpot } = sayVerdict(say, reading);
  const { alike, apart } = sayLikeness(quiz, say, seats);
  const verdicts: [WordKey, string[]][] = hasStrengths
    ? [
        ['party.strengths', strengths],
        ['party.blindSpot', blindSpot],
      ]
    : [
        ['party.alike', alike],
        ['party.apart', apart],
      ];
  const panel = 'panel p-[1em] leading-snug';
  const label = 'eyebrow mb-[0.3em] text-[0.72em]!';

  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,max(11em,40%)),1fr))] gap-[0.6em]">
      {verdicts.map(
        ([title, lines]) =>
          lines.length > 0 && (
            <section key={title} className={panel}>
              <h2 className={label}>{say(title)}</h2>
              {lines.map((line, index) => (
                <p key={index}>{line}</p>
              ))}
            </section>
          ),
      )}
      {recruit && (
        <section className={`${panel} col-span-full flex items-center gap-[1em]`}>
          <img src={recruit.art.portrait} alt="" className="w-[min(4.5em,24%)] flex-none" />
          <div className="min-w-0">
            <h2 className={label}>{say('party.recruit')}</h2>
            <p className="font-display line-clamp-3 leading-tight text-[1.2em] font-semibold">
              <bdi>{recruit.title}</bdi>
            </p>
            <p className="text-muted line-clamp-2 italic">
              <bdi>{recruit.tagline}</bdi>
            </p>
          </div>
        </section>
      )}
      {unknown.length > 0 && (
        <p className="text-muted col-span-full text-[0.85em] leading-snug">
          {say('party.unknown', { dims: unknown.map((each) => each.label), count: unknown.length })}
        </p>
      )}
    </div>
  );
}
