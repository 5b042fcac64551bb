import type { CSSProperties, ReactNode } from 'react';
import { useQuiz } from '../loadedQuiz.ts';
import type { Stat } from './stats.ts';
import './stat.css';

/** One stat, sized by the font around it: a bar that fills, or one that leans from the middle to a pole. */
export function StatBar({
  stat: { dimension, figure, fill, isLeading, isTied, poles, namesEnds, colour, glass },
}: {
  stat: Stat;
}): ReactNode {
  const name = (text: string, amount: string): ReactNode => (
    <>
      <span className="stat-label">{text}</span>{' '}
      <span className="stat-figure" dir="ltr">
        {amount}
      </span>
    </>
  );
  const { quiz, say } = useQuiz();
  const tie = say('stat.tie');
  const glazing = { '--glass': glass } as CSSProperties;
  if (!poles) {
    return (
      <div className="stat">
        <span className="stat-name" data-leading={isLeading}>
          {name(dimension.label, isTied ? `${figure} (${tie})` : figure)}
        </span>
        <span className="stat-bar" style={glazing}>
          <span data-leading={isLeading} style={{ width: `${fill * 100}%`, color: colour }} />
        </span>
        {namesEnds && (
          <span className="stat-name stat-ends">
            <span className="stat-label">{dimension.left}</span>{' '}
            <span className="stat-label">{dimension.right}</span>
          </span>
        )}
      </div>
    );
  }
  const sides = ['left', 'right'] as const;
  const { winner } = poles;
  // A code takes its letter from the left pole in a tie.
  const marked = winner ?? (quiz.poleReach && 'left');
  return (
    <div className="stat stat-poles">
      {sides.map((side) => (
        <span key={side} className="stat-name" data-leading={marked === side}>
          {name(dimension[side] || (dimension[`${side}Code`] ?? ''), `${poles[side]}%`)}
        </span>
      ))}
      {winner ? (
        <span className="stat-bar" data-winner={winner} style={glazing}>
          <span data-leading style={{ width: `${poles[winner] - 50}%`, color: colour }} />
        </span>
      ) : (
        <span className="col-span-full flex h-[0.56em] items-center gap-[0.6em] before:flex-1 before:border-t after:flex-1 after:border-t">
          {tie}
        </span>
      )}
    </div>
  );
}
