import type { ReactNode } from 'react';
import { useQuiz } from '../loadedQuiz.ts';
import type { Seat } from './members.ts';
import { readParty, type Cover } from './readParty.ts';

/** A party's strengths, its blind spot and who would fill it. It is sized by the font around it. */
export function PartyVerdict({ seats }: { seats: Seat[] }): ReactNode {
  const { quiz, say } = useQuiz();
  const { strengths, blindSpot, recruit } = readParty(quiz, seats);
  // The marks keep a right-to-left name from turning the sentence around it.
  const about = ({ name, champion }: Cover): Record<string, string> => ({
    pole: name,
    name: `\u2068${champion.name}\u2069`,
  });
  const panel = 'panel p-[1em] leading-snug';
  const label = 'eyebrow mb-[0.3em] text-[0.72em]';

  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,max(11em,40%)),1fr))] gap-[0.6em]">
      <section className={panel}>
        <h2 className={label}>{say('party.strengths')}</h2>
        {strengths.map((cover) => (
          <p key={cover.name}>{say('party.strength', about(cover))}</p>
        ))}
      </section>
      {blindSpot && (
        <section className={panel}>
          <h2 className={label}>{say('party.blindSpot')}</h2>
          <p>{say('party.blind', about(blindSpot))}</p>
        </section>
      )}
      {recruit && (
        <section className={`${panel} col-span-full flex items-center gap-[1em]`}>
          <img src={recruit.art.portrait} alt="" className="w-[4.5em] flex-none" />
          <div className="min-w-0">
            <h2 className={label}>{say('party.recruit')}</h2>
            <p className="font-display line-clamp-2 text-[1.2em] font-semibold">{recruit.title}</p>
            <p className="text-muted line-clamp-2 italic">{recruit.tagline}</p>
          </div>
        </section>
      )}
    </div>
  );
}
