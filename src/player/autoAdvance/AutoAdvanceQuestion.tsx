import type { ComponentType, ReactNode } from 'react';
import type { Answer } from '../../engine/question.ts';
import type { Quiz } from '../../format/quiz.ts';
import { QuestionFrame } from '../question/QuestionFrame.tsx';
import type { FieldProps } from '../widgets/fieldProps.ts';
import { QuestionFadingContext } from '../widgets/QuestionFadingContext.ts';
import { OptionButtons } from '../widgets/OptionButtons.tsx';
import { ScaleButtons } from '../widgets/ScaleButtons.tsx';
import { moveFocusWithArrows } from './moveFocusWithArrows.ts';
import { useQuestionPhase } from './useQuestionPhase.ts';

interface Props extends Pick<FieldProps, 'question' | 'value' | 'order'> {
  quiz: Quiz;
  isChanged: boolean;
  onAnswer(answer: Answer): void;
  /** Called once the answered question has faded. */
  onDone(): void;
}

/** One question, from its arrival to its answer. Give it a key, so that each starts afresh. */
export function AutoAdvanceQuestion({ onAnswer, onDone, ...given }: Props): ReactNode {
  const [phase, take] = useQuestionPhase();
  // Only these two types play this way. Importing the registry would download every form widget.
  const Widget = given.question.type === 'likert' ? ScaleButtons : OptionButtons;
  return (
    <div className="og-question" data-phase={phase} onKeyDown={moveFocusWithArrows}>
      <QuestionFadingContext value={phase !== 'open'}>
        <QuestionFrame
          {...given}
          Widget={Widget as ComponentType<FieldProps>}
          placement="autoAdvance"
          onChange={(answer) => answer !== undefined && take(() => onAnswer(answer), onDone)}
        />
      </QuestionFadingContext>
    </div>
  );
}
