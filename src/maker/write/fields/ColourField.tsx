import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { nameAt } from '../../draft/read.ts';
import { useEditor } from '../../editor/EditorContext.ts';
import { Field, type FieldProps } from './Field.tsx';
import { useSet } from './useSet.ts';

/** A colour. Until one is picked, it shows the `usual` one, which is not written. */
export function ColourField(props: FieldProps & { usual: string }): ReactNode {
  const written = nameAt(useEditor().draft, props.place);
  const set = useSet(props.place);
  const shown = [written, props.usual].find((each) => /^#[\da-f]{6}$/i.test(each)) ?? '#888888';
  return (
    <Field {...props}>
      {(control) => (
        <div className="flex items-center gap-1">
          <input
            {...control}
            type="color"
            className="input h-10 w-16 cursor-pointer p-1"
            value={shown}
            onChange={({ target }) => set(target.value)}
          />
          {written && (
            <button
              type="button"
              className="button-icon"
              aria-label={`Reset: ${props.label}`}
              onClick={() => set(undefined)}
            >
              <X />
            </button>
          )}
        </div>
      )}
    </Field>
  );
}
