import type { ReactNode } from 'react';
import { sayStat } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';
import type { Seat } from './members.ts';

/** Every member on every dimension, as lancets side by side. It is sized by the font around it. */
export function PartyChart({ seats }: { seats: Seat[] }): ReactNode {
  const { quiz } = useQuiz();
  const caption = 'text-muted truncate text-[0.8em]';
  return (
    <div
      className={`grid gap-x-[1.2em] gap-y-[1.4em] text-center ${quiz.dimensions.length % 3 ? 'grid-cols-2' : 'grid-cols-[repeat(auto-fit,minmax(max(8em,28%),1fr))]'}`}
    >
      {quiz.dimensions.map((dimension) => {
        const columns = seats.map((seat) => ({
          seat,
          stat: seat.stats.find((stat) => stat.dimension === dimension),
        }));
        const told = columns.flatMap(({ seat, stat }) =>
          stat ? `${seat.name}: ${sayStat(stat)}` : [],
        );
        return (
          <div
            key={dimension.id}
            role="img"
            aria-label={told.join('; ') || dimension.label}
            className="min-w-0"
          >
            <p className="font-display truncate text-[0.9em] font-semibold">{dimension.label}</p>
            {quiz.poleReach && <p className={caption}>{dimension.right}</p>}
            <div className="mt-[0.3em] flex justify-center gap-[0.15em]">
              {columns.map(({ seat, stat }) => {
                const fill = stat?.fill ?? 0;
                const [foot, head] = stat?.poles
                  ? [Math.min(fill, 0.49), Math.max(fill, 0.51)]
                  : [0, fill];
                const tip =
                  stat?.poles && fill < 0.5 ? 'rounded-b-[50%_1em]' : 'rounded-t-[50%_1em]';
                return (
                  <div key={seat.number} className="max-w-[2em] min-w-0 flex-1">
                    <div className={`bg-text/8 relative h-[6em] ${stat?.poles ? '' : tip}`}>
                      <div
                        className={`absolute inset-x-0 ${tip}`}
                        style={{
                          background: seat.colour,
                          bottom: `${foot * 100}%`,
                          top: `${100 - head * 100}%`,
                        }}
                      />
                    </div>
                    <p className="text-muted text-[0.75em]">{seat.number}</p>
                  </div>
                );
              })}
            </div>
            {quiz.poleReach && <p className={caption}>{dimension.left}</p>}
          </div>
        );
      })}
    </div>
  );
}
