import type { ReactNode } from 'react';
import { useQuiz } from '../loadedQuiz.ts';
import './reveal.css';

/** Holds a card face down, and turns it over in a burst of light if an ancestor is `data-reveal`. */
export function Reveal({ children }: { children: ReactNode }): ReactNode {
  const { quiz } = useQuiz();
  return (
    <div className="reveal">
      <div className="reveal-rays" />
      <div className="reveal-turn">
        <div className="reveal-front">{children}</div>
        <div className="reveal-back">
          {quiz.art.cardBack && <img src={quiz.art.cardBack} alt="" />}
        </div>
      </div>
    </div>
  );
}
