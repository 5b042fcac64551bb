import type { ReactNode } from 'react';
import { useScale } from '../question/useScale.ts';
import type { FieldProps } from './fieldProps.ts';
import { RadioGroup } from './RadioGroup.tsx';

/** A Likert scale as native radios. */
export function Scale(props: FieldProps<'likert'>): ReactNode {
  const { points, ends } = useScale(props.question);
  return (
    <RadioGroup {...props} choices={points} className="og-scale">
      <div className="og-scale-ends" aria-hidden>
        <span>{ends[0]}</span>
        <span>{ends[1]}</span>
      </div>
    </RadioGroup>
  );
}
