import type { ReactNode } from 'react';
import { likertPoints } from '../../engine/question.ts';
import { likertWord } from '../../words/sayAnswer.ts';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';
import { RadioGroup } from './RadioGroup.tsx';

/** Seven points, from agreeing to disagreeing. */
export function Scale(props: FieldProps<'likert'>): ReactNode {
  const say = useSay();
  const choices = likertPoints.map((point): [number, string] => [point, say(likertWord(point))]);
  return (
    <RadioGroup {...props} choices={choices} className="og-scale">
      <div className="og-scale-ends" aria-hidden>
        <span>{say('likert.agree')}</span>
        <span>{say('likert.disagree')}</span>
      </div>
    </RadioGroup>
  );
}
