import type { ReactNode } from 'react';
import type { Place } from '../../draft/Place.ts';
import { NumberField } from '../fields/NumberField.tsx';

/** Which of several results a player gets, if all of them would do. */
export function Priority({ result, hint }: { result: Place; hint: string }): ReactNode {
  return (
    <NumberField place={[...result, 'priority']} label="Priority" placeholder="0" hint={hint} />
  );
}
