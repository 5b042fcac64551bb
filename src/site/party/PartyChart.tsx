import { Fragment, type ReactNode } from 'react';
import { isSplit, ownRangeOf, sayStat } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { MemberBar } from './MemberBar.tsx';
import { comparedOn, type Seat } from './members.ts';

/** Every member by name on every dimension. It is sized by the font around it. */
export function PartyChart({ seats }: { seats: Seat[] }): ReactNode {
  const { quiz, say } = useQuiz();
  // Shares of many results are all small, so the largest fills its bar.
  const fullest =
    quiz.matching === 'votes' ? Math.max(...seats.map(({ stats }) => stats[0]?.fill ?? 0)) : 1;
  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,max(11em,29%)),1fr))] gap-x-[1.4em] gap-y-[1em]">
      {comparedOn(quiz, seats).map((dimension) => {
        const namesPoles =
          isSplit(quiz, dimension) ||
          Boolean(ownRangeOf(quiz, dimension) && dimension.left && dimension.right);
        const rows = seats.map((seat) => ({
          seat,
          stat: seat.stats.find((stat) => stat.dimension === dimension),
        }));
        const told = rows.map(
          ({ seat, stat }) =>
            `${seat.name}: ${stat ? sayStat(stat) : `${dimension.label} ${say('stat.unknown')}`}`,
        );
        return (
          <div key={dimension.id} role="img" aria-label={told.join('; ')} className="min-w-0">
            <p className="font-display mb-[0.15em] text-[0.9em] leading-tight font-semibold">
              <bdi>{dimension.label}</bdi>
            </p>
            <div className="grid grid-cols-[fit-content(38%)_minmax(0,1fr)_minmax(1.4em,auto)] items-center gap-x-[0.6em] text-[0.85em] leading-[1.4]">
              {namesPoles && (
                <p className="text-muted col-[2/-1] flex justify-between gap-[0.6em] text-[0.85em] leading-tight">
                  <bdi>{dimension.left}</bdi> <bdi className="text-end">{dimension.right}</bdi>
                </p>
              )}
              {rows.map(({ seat, stat }) => (
                <Fragment key={seat.number}>
                  <span className="col-start-1 truncate">
                    <bdi dir="auto">{seat.name}</bdi>
                  </span>
                  <MemberBar
                    stat={stat && { ...stat, fill: stat.fill / fullest }}
                    colour={seat.colour}
                  />
                </Fragment>
              ))}
            </div>
          </div>
        );
      })}
    </div>
  );
}
