import type { ReactNode } from 'react';
import { numberAt } from '../../draft/read.ts';
import { useEditor } from '../../editor/EditorContext.ts';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { Field, type FieldProps } from './Field.tsx';
import { useSet } from './useSet.ts';

/** A number, which may be left blank unless it is required. */
export function NumberField(
  props: FieldProps & { placeholder?: string; isRequired?: boolean },
): ReactNode {
  const { place, placeholder, isRequired } = props;
  const value = numberAt(useEditor().draft, place);
  const set = useSet(place);
  return (
    <Field {...props}>
      {(control) => (
        <NumberInput
          {...control}
          className="input max-w-32"
          placeholder={placeholder}
          isRequired={isRequired}
          value={value}
          onChange={set}
        />
      )}
    </Field>
  );
}
