import type { ReactNode } from 'react';
import { nameAt } from '../../draft/read.ts';
import { useEditor } from '../../editor/EditorContext.ts';
import { Field, type FieldProps } from './Field.tsx';
import { useSet } from './useSet.ts';

/** A day. */
export function DateField(props: FieldProps): ReactNode {
  const value = nameAt(useEditor().draft, props.place);
  const set = useSet(props.place);
  return (
    <Field {...props}>
      {(control) => (
        <input
          {...control}
          type="date"
          className="input"
          value={value}
          onChange={({ target }) => set(target.value || undefined)}
        />
      )}
    </Field>
  );
}
