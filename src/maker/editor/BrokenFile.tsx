import { useState, type ReactNode } from 'react';
import { parseJson } from '../../compile/files/parseJson.ts';
import { withFile } from '../draft/edit.ts';
import type { JsonDocument } from '../draft/openDocument.ts';
import { Page } from '../ui/Page.tsx';
import { useEditor } from './EditorContext.ts';

/** A file of an opened folder that is not JSON. No form can show it, so its text is offered. */
export function BrokenFile({ document }: { document: JsonDocument }): ReactNode {
  const { change } = useEditor();
  const [text, setText] = useState(document.text);
  const [fault] = parseJson(text).faults;
  const line = text.slice(0, fault?.offset).split('\n').length;
  return (
    <Page
      title="A file needs mending"
      intro={`The forms cannot read ${document.path} as it stands.`}
    >
      <p role="status" className="notice">
        {fault ? `Line ${line}: ${fault.message}; ${fault.suggestion}.` : 'It can be read now.'}
      </p>
      <textarea
        aria-label={document.path}
        className="input field-sizing-fixed! h-[50dvh] font-mono text-sm"
        spellCheck={false}
        defaultValue={document.text}
        onChange={({ target }) => setText(target.value)}
        onFocus={({ target }) => fault && target.setSelectionRange(fault.offset, fault.offset)}
      />
      <p>
        <button
          type="button"
          className="button button-primary"
          onClick={() => change('the mending', (draft) => withFile(draft, document.path, text))}
        >
          Use this text
        </button>
      </p>
    </Page>
  );
}
