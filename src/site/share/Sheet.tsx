import type { CSSProperties, ReactNode } from 'react';
import { useQuiz } from '../loadedQuiz.ts';
import { Invitation } from './Invitation.tsx';

/** The frame of a tall picture, 1080 px wide: the quiz's name above, and the way to play it below. */
export function Sheet({ hue, children }: { hue: string; children: ReactNode }): ReactNode {
  return (
    <div className="sheet text-text p-[28px] text-[36px]" style={{ '--hue': hue } as CSSProperties}>
      <div className="border-accent/60 flex min-h-[1864px] flex-col gap-[48px] rounded-[28px] border-2 p-[60px]">
        <p className="font-display text-accent line-clamp-2 text-center text-[36px] font-semibold tracking-[0.2em]">
          {useQuiz().quiz.title}
        </p>
        {children}
        <Invitation />
      </div>
    </div>
  );
}
