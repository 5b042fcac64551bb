import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { likertPoints } from '../../engine/question.ts';
import { likertWord } from '../../words/sayAnswer.ts';
import { useSay } from '../useSay.ts';
import { useDigitKeys } from './useDigitKeys.ts';
import type { WidgetProps } from './widget.ts';

/**
 * Seven radios, from agreeing to disagreeing. Arrow keys move the mark as in any radio group, but
 * only a tap, a digit, Enter or Space gives it as the answer.
 */
export function ScaleButtons({
  answer,
  labelId,
  isLocked,
  onAnswer,
}: WidgetProps<'likert'>): ReactNode {
  const say = useSay();
  const [arrowedTo, setArrowedTo] = useState<number>();
  const marked = arrowedTo ?? answer;
  const give = (point: number): void => {
    setArrowedTo(undefined);
    onAnswer(point);
  };
  useDigitKeys(likertPoints.length, (index) => give(index + 1));
  const follow = (point: number) => (event: KeyboardEvent) => {
    if (event.key.startsWith('Arrow')) setArrowedTo(point);
  };

  return (
    <div className="og-likert">
      <div
        role="radiogroup"
        aria-labelledby={labelId}
        aria-describedby={`${labelId}-keys`}
        onBlur={() => setArrowedTo(undefined)}
      >
        {likertPoints.map((point) => (
          <button
            key={point}
            type="button"
            role="radio"
            data-answer
            aria-label={say(likertWord(point))}
            aria-checked={marked === point}
            aria-disabled={isLocked}
            tabIndex={point === (marked ?? 1) ? 0 : -1}
            onKeyUp={follow(point)}
            onClick={() => give(point)}
          />
        ))}
      </div>
      <div className="og-likert-ends" aria-hidden>
        <span>{say('likert.agree')}</span>
        <span>{say('likert.disagree')}</span>
      </div>
      <p id={`${labelId}-keys`} className="og-likert-keys">
        {say('likert.keys')}
      </p>
    </div>
  );
}
