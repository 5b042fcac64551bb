import type { ReactNode } from 'react';
import { shownPoints } from '../question/shownPoints.ts';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';
import { RadioGroup } from './RadioGroup.tsx';
import { ScaleFrame } from './ScaleFrame.tsx';

/** A Likert scale as native radios. */
export function Scale(props: FieldProps<'likert'>): ReactNode {
  const { scale } = props.question;
  return (
    <RadioGroup
      {...props}
      choices={shownPoints(useSay(), props.question)}
      className={scale ? 'og-points' : 'og-scale'}
      choiceClassName={scale && 'og-point'}
      frame={(radios) => (
        <ScaleFrame scale={scale} usual={{ ends: 'og-scale-ends' }}>
          {radios}
        </ScaleFrame>
      )}
    />
  );
}
