import { useId, type ComponentType, type ReactNode } from 'react';
import type { Answer, Question } from '../../engine/question.ts';
import { Heading } from '../ui/Heading.tsx';
import { useQuestionPhase } from './useQuestionPhase.ts';
import { moveFocusWithArrows } from './moveFocusWithArrows.ts';
import type { WidgetProps } from '../widgets/widget.ts';
import { widgets } from '../widgets/widgets.ts';

interface Props {
  question: Question;
  answer: Answer | undefined;
  help?: string;
  notice?: string;
  onAnswer(answer: Answer): void;
  /** Called once the answered question has faded. */
  onDone(): void;
}

/** One question, from its arrival to its answer. Give it a key, so that each starts afresh. */
export function AutoAdvanceQuestion({
  question,
  answer,
  help,
  notice,
  onAnswer,
  onDone,
}: Props): ReactNode {
  const [phase, take] = useQuestionPhase();
  const labelId = useId();

  const Widget = widgets[question.type] as ComponentType<WidgetProps>;
  return (
    <div className="og-question" data-phase={phase} onKeyDown={moveFocusWithArrows}>
      {question.title && <p className="og-place">{question.title}</p>}
      <Heading
        id={labelId}
        isArrival
        className="og-prompt"
        aria-describedby={notice && `${labelId}-notice`}
      >
        {question.prompt}
      </Heading>
      {help && <p className="og-notice">{help}</p>}
      {notice && (
        <p id={`${labelId}-notice`} className="og-notice">
          {notice}
        </p>
      )}
      <Widget
        question={question}
        answer={answer}
        labelId={labelId}
        isLocked={phase !== 'open'}
        onAnswer={(given) => take(() => onAnswer(given), onDone)}
      />
    </div>
  );
}
