import type { CSSProperties, ReactNode } from 'react';
import { useQuiz } from '../loadedQuiz.ts';
import { fittedSize } from './fittedSize.ts';
import { printedName } from './playerName.ts';

/** The player's name above the result's, fitted to the width of its container. */
export function CardName({ name }: { name: string }): ReactNode {
  const { displayFont } = useQuiz().quiz.look.theme;
  const printed = printedName(name);
  if (!printed) return null;
  const size = fittedSize(printed, 5.2, displayFont);
  return (
    <div className="card-name" style={{ '--fitted': size } as CSSProperties}>
      <bdi dir="auto">{printed}</bdi>
    </div>
  );
}
