import { use, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useScale } from '../question/useScale.ts';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';
import { QuestionFadingContext } from './QuestionFadingContext.ts';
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
  const { points, ends } = useScale(question);
  const isLocked = use(QuestionFadingContext);
  const [arrowedTo, setArrowedTo] = useState<number>();
  const marked = arrowedTo ?? value;
  const give = (point: number): void => {
    setArrowedTo(undefined);
    onChange(point);
  };
  useDigitKeys(points, give);
  const follow = (point: number) => (event: KeyboardEvent) => {
    if (event.key.startsWith('Arrow')) setArrowedTo(point);
  };

  return (
    <div className="og-likert">
      <div
        role="radiogroup"
        aria-labelledby={control['aria-labelledby']}
        aria-describedby={`${control.id}-keys`}
        onBlur={() => setArrowedTo(undefined)}
      >
        {points.map(({ value: point, text }) => (
          <button
            key={point}
            type="button"
            role="radio"
            data-answer
            aria-label={text}
            aria-checked={marked === point}
            aria-disabled={isLocked}
            tabIndex={point === (marked ?? 1) ? 0 : -1}
            onKeyUp={follow(point)}
            onClick={() => give(point)}
          />
        ))}
      </div>
      <div className="og-likert-ends" aria-hidden>
        <span>{ends[0]}</span>
        <span>{ends[1]}</span>
      </div>
      <p id={`${control.id}-keys`} className="og-likert-keys">
        {say('likert.keys')}
      </p>
    </div>
  );
}
