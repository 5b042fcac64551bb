import type { ReactNode } from 'react';
import { isSplit, ownRangeOf, sayStat } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { Column } from './Column.tsx';
import { comparedOn, type Seat } from './members.ts';

/** Every member on every dimension, as lancets side by side. It is sized by the font around it. */
export function PartyChart({ seats }: { seats: Seat[] }): ReactNode {
  const { quiz, say } = useQuiz();
  const dimensions = comparedOn(quiz, seats);
  // Shares of many results are all small, so the largest fills its column.
  const fullest =
    quiz.matching === 'votes' ? Math.max(...seats.map(({ stats }) => stats[0]?.fill ?? 0)) : 1;
  const hasLongWord = dimensions.some(({ label }) => /\S{15}/.test(label));
  const caption = 'text-muted text-[0.8em] leading-tight';
  return (
    <div
      className={`grid gap-x-[1.2em] gap-y-[1.4em] text-center ${dimensions.length % 3 ? 'grid-cols-2' : 'grid-cols-[repeat(auto-fit,minmax(max(8em,28%),1fr))]'}`}
    >
      {dimensions.map((dimension) => {
        const namesPoles =
          isSplit(quiz, dimension) ||
          Boolean(ownRangeOf(quiz, dimension) && dimension.left && dimension.right);
        const columns = seats.map((seat) => ({
          seat,
          stat: seat.stats.find((stat) => stat.dimension === dimension),
        }));
        const told = columns.map(
          ({ seat, stat }) =>
            `${seat.name}: ${stat ? sayStat(stat) : `${dimension.label} ${say('stat.unknown')}`}`,
        );
        return (
          <div
            key={dimension.id}
            role="img"
            aria-label={told.join('; ')}
            className="flex min-w-0 flex-col"
          >
            <p
              className={`font-display flex-1 leading-tight font-semibold ${hasLongWord ? 'text-[0.75em]' : 'text-[0.9em]'}`}
            >
              <bdi>{dimension.label}</bdi>
            </p>
            {namesPoles && (
              <p className={caption}>
                <bdi>{dimension.right}</bdi>
              </p>
            )}
            <div className="mt-[0.3em] flex justify-center gap-[0.15em]">
              {columns.map(({ seat, stat }) => (
                <div key={seat.number} className="max-w-[2em] min-w-0 flex-1">
                  <Column
                    stat={stat && { ...stat, fill: stat.fill / fullest }}
                    colour={seat.colour}
                  />
                  <p className="text-muted text-[0.75em]">{seat.number}</p>
                </div>
              ))}
            </div>
            {namesPoles && (
              <p className={caption}>
                <bdi>{dimension.left}</bdi>
              </p>
            )}
          </div>
        );
      })}
    </div>
  );
}
