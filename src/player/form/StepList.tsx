import type { ReactNode } from 'react';
import { useSay } from '../useSay.ts';
import type { StepProgress } from './stepProgress.ts';

interface Props extends Pick<StepProgress, 'steps' | 'firstPending'> {
  position: number;
  onMove(position: number): void;
}

/** The steps so far known, beside a wide form. Any that has been reached can be gone to. */
export function StepList({ steps, position, firstPending, onMove }: Props): ReactNode {
  const say = useSay();
  return (
    <ol aria-label={say('form.steps')} className="og-steps">
      {steps.map(({ id, title }, index) => (
        <li key={id}>
          <button
            type="button"
            aria-current={index === position ? 'step' : undefined}
            disabled={index > firstPending}
            onClick={() => index !== position && onMove(index)}
          >
            <span className="og-option-key" aria-hidden>
              {index + 1}
            </span>
            {title}
          </button>
        </li>
      ))}
    </ol>
  );
}
