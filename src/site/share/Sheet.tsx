import type { CSSProperties, ReactNode } from 'react';
import type { Result } from '../../format/quiz.ts';
import { cardColours, lettering } from '../card/cardColours.ts';
import { sayCredits } from '../card/sayCredits.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { Invitation } from './Invitation.tsx';

interface Props {
  hue: string;
  /** The one result that it shows. Without one, it credits whatever any result draws on. */
  result?: Result;
  children: ReactNode;
}

/** The frame of a tall picture, 1080 px wide: the quiz's name above, and the way to play it below. */
export function Sheet({ hue, result, children }: Props): ReactNode {
  const { quiz, say } = useQuiz();
  const colours = result ? cardColours(hue) : ({ '--hue': hue } as CSSProperties);
  return (
    <div
      className="sheet text-text p-[28px] text-[36px]"
      data-bleed={result?.isFullBleed}
      style={{ ...colours, ...lettering(hue, quiz.look.theme) }}
    >
      <div className="border-accent/60 flex min-h-[1864px] flex-col gap-[48px] rounded-[28px] border-2 p-[60px]">
        <p className="font-display text-accent line-clamp-2 text-center text-[36px] font-semibold tracking-[0.2em]">
          {quiz.title}
        </p>
        {children}
        <Invitation credits={sayCredits(quiz, say, result ? [result] : quiz.results)} />
      </div>
    </div>
  );
}
