import { useId, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useSay } from '../useSay.ts';
import { longestOath } from './ownOath.ts';

interface Props {
  oath: string;
  /** A blank text brings back the words of the answer. */
  onChange(text: string): void;
}

/** Lets the player put their oath in their own words. It is no `<form>`, as a host's may be around it. */
export function OathEditor({ oath, onChange }: Props): ReactNode {
  const say = useSay();
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const opener = useRef<HTMLButtonElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);

  function open(): void {
    flushSync(() => setDraft(oath));
    field.current?.focus();
    field.current?.select();
  }
  function close(): void {
    flushSync(() => setDraft(undefined));
    opener.current?.focus();
  }
  function keep(): void {
    onChange((draft ?? '').replace(/\s+/g, ' ').trim());
    close();
  }

  if (draft === undefined) {
    return (
      <button ref={opener} type="button" className="og-tale-link" onClick={open}>
        {say('tale.rewrite')}
      </button>
    );
  }
  return (
    <div className="og-tale-editor">
      <label htmlFor={id}>{say('tale.field')}</label>
      <textarea
        ref={field}
        id={id}
        rows={3}
        dir="auto"
        maxLength={longestOath}
        enterKeyHint="done"
        aria-describedby={`${id}-note`}
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={(event) => {
          // Safari ends a composition before the key that ended it arrives, and marks that key 229.
          if (event.nativeEvent.isComposing || event.keyCode === 229) return;
          if (event.key !== 'Enter' && event.key !== 'Escape') return;
          event.preventDefault();
          if (event.key === 'Escape') close();
          else if (!event.repeat) keep();
        }}
      />
      <p id={`${id}-note`}>{say('tale.private')}</p>
      <button type="button" className="og-tale-keep" onClick={keep}>
        {say('tale.keep')}
      </button>
      <button type="button" className="og-tale-link" onClick={close}>
        {say('tale.cancel')}
      </button>
    </div>
  );
}
