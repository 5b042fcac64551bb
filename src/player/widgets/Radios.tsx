import type { ReactNode } from 'react';
import { useOptions } from '../question/useOptions.ts';
import type { FieldProps } from './fieldProps.ts';
import { RadioGroup } from './RadioGroup.tsx';

/** A choice, with every option in sight. */
export function Radios(props: FieldProps<'choice'>): ReactNode {
  return <RadioGroup {...props} choices={useOptions(props.question)} className="og-choices" />;
}
