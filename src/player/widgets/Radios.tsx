import type { ReactNode } from 'react';
import type { FieldProps } from './fieldProps.ts';
import { RadioGroup } from './RadioGroup.tsx';

/** A choice, with every option in sight. */
export function Radios(props: FieldProps<'choice'>): ReactNode {
  const choices = props.question.options.map(({ text }, index): [number, string] => [index, text]);
  return <RadioGroup {...props} choices={choices} className="og-choices" />;
}
