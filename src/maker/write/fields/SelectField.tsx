import type { ReactNode } from 'react';
import { nameAt } from '../../draft/read.ts';
import { useEditor } from '../../editor/EditorContext.ts';
import { Select, type Choices } from '../../ui/Select.tsx';
import { Field, type FieldProps } from './Field.tsx';
import { useSet } from './useSet.ts';

interface SelectFieldProps extends FieldProps {
  /** A choice whose value is `''` leaves the field out. */
  choices: Choices;
  /** What holds while nothing is written. */
  usual?: string;
  /** For a choice that changes more than its own field. */
  onChange?(value: string): void;
}

/** One of some choices. */
export function SelectField(props: SelectFieldProps): ReactNode {
  const { place, choices, usual = '', onChange } = props;
  const value = nameAt(useEditor().draft, place) || usual;
  const set = useSet(place);
  return (
    <Field {...props}>
      {(control) => (
        <Select
          {...control}
          choices={choices}
          value={value}
          onChange={onChange ?? ((chosen) => set(chosen || undefined))}
        />
      )}
    </Field>
  );
}
