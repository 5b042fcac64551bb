import type { ReactNode } from 'react';
import { isSplit, ownRangeOf, sayStat } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { Column } from './Column.tsx';
import { comparedOn, type Seat } from './members.ts';

/** Every member on every dimension, as lancets side by side. It is sized by the font around it. */
export function PartyChart({ seats }: { seats: Seat[] }): ReactNode {
  const { quiz, say } = useQuiz();
  const dimensions = comparedOn(quiz, seats);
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
            <p className="font-display flex-1 text-[0.9em] leading-tight font-semibold">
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
                  <Column stat={stat} colour={seat.colour} />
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
