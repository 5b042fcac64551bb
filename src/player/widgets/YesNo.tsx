import type { ReactNode } from 'react';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';
import { RadioGroup } from './RadioGroup.tsx';

/** Yes or no as two radios, so that "no" and "not answered" differ. */
export function YesNo(props: FieldProps<'boolean'>): ReactNode {
  const say = useSay();
  const choices = [
    { value: true, text: say('form.yes') },
    { value: false, text: say('form.no') },
  ];
  return <RadioGroup {...props} choices={choices} className="og-choices og-pair" />;
}
