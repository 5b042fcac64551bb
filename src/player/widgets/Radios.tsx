import type { ReactNode } from 'react';
import { shownOptions } from '../question/shownOptions.ts';
import type { FieldProps } from './fieldProps.ts';
import { RadioGroup } from './RadioGroup.tsx';

/** A choice, with every option in sight. */
export function Radios(props: FieldProps<'choice'>): ReactNode {
  return <RadioGroup {...props} choices={shownOptions(props)} className="og-choices" />;
}
