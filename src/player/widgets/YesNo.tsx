import type { ReactNode } from 'react';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';
import { RadioGroup } from './RadioGroup.tsx';

/** Yes or no as two radios, so that "no" and "not answered" differ. */
export function YesNo(props: FieldProps<'boolean'>): ReactNode {
  const say = useSay();
  const choices: [boolean, string][] = [
    [true, say('form.yes')],
    [false, say('form.no')],
  ];
  return <RadioGroup {...props} choices={choices} className="og-choices og-pair" />;
}
