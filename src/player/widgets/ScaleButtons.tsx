import { use, useState, type KeyboardEvent, type ReactNode } from 'react';
import { answerForDigit } from '../question/answerForDigit.ts';
import { sayScaleKeys, shownPoints } from '../question/shownPoints.ts';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';
import { QuestionFadingContext } from './QuestionFadingContext.ts';
import { ScaleFrame } from './ScaleFrame.tsx';
import { useDigitKeys } from './useDigitKeys.ts';

/**
 * A Likert scale as buttons. Arrow keys move the mark as in any radio group, but
 * only a tap, a digit, Enter or Space gives it as the answer.
 */
export function ScaleButtons({
  question,
  value,
  onChange,
  control,
}: FieldProps<'likert'>): ReactNode {
  const say = useSay();
  const { scale } = question;
  const isLocked = use(QuestionFadingContext);
  const [arrowedTo, setArrowedTo] = useState<number>();
  const marked = arrowedTo ?? value;
  const give = (point: number | undefined): void => {
    setArrowedTo(undefined);
    onChange(point);
  };
  useDigitKeys((digit) => give(answerForDigit(question, undefined, digit)));
  const follow = (point: number) => (event: KeyboardEvent) => {
    if (event.key.startsWith('Arrow')) setArrowedTo(point);
  };

  return (
    <div className="og-likert">
      <ScaleFrame scale={scale} usual={{ className: 'og-rings', ends: 'og-likert-ends' }}>
        <div
          role="radiogroup"
          className="og-points"
          aria-labelledby={control['aria-labelledby']}
          aria-describedby={`${control.id}-keys`}
          onBlur={() => setArrowedTo(undefined)}
        >
          {shownPoints(say, question).map(({ value: point, text }) => (
            <button
              key={point}
              type="button"
              role="radio"
              className="og-point"
              data-answer
              aria-label={text}
              aria-checked={marked === point}
              aria-disabled={isLocked}
              tabIndex={point === (marked ?? 1) ? 0 : -1}
              onKeyUp={follow(point)}
              onClick={() => give(point)}
            >
              {scale && <span>{text}</span>}
            </button>
          ))}
        </div>
      </ScaleFrame>
      <p id={`${control.id}-keys`} className="og-likert-keys">
        {sayScaleKeys(say, question)}
      </p>
    </div>
  );
}
