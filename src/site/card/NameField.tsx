import { useId, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useSay } from '../../player/useSay.ts';
import { longestName } from '../party/members.ts';
import { usePlayerName } from './playerName.ts';

/** A link that opens into a field for the name on the player's card. The card follows as they type. */
export function NameField(): ReactNode {
  const say = useSay();
  const [name, rename] = usePlayerName();
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const id = useId();
  if (!isOpen) {
    return (
      <p className="-my-2 w-full text-center text-lg">
        <button ref={opener} type="button" className="link py-1" onClick={() => setOpen(true)}>
          {say(name.trim() ? 'name.change' : 'name.add')}
        </button>
      </p>
    );
  }
  return (
    <form
      className="grid w-full grid-cols-[minmax(0,1fr)_auto] items-end gap-x-2.5 gap-y-2 text-base"
      onSubmit={(event) => {
        event.preventDefault();
        flushSync(() => setOpen(false));
        opener.current?.focus();
      }}
    >
      <label>
        {say('name.label')}
        <input
          autoFocus
          dir="auto"
          autoComplete="nickname"
          enterKeyHint="done"
          maxLength={longestName}
          aria-describedby={id}
          className="field h-12"
          value={name}
          onChange={({ target }) => rename(target.value)}
        />
      </label>
      <button className="button">{say('name.done')}</button>
      <p id={id} className="text-muted col-span-2 leading-snug">
        {say('name.note')}
      </p>
    </form>
  );
}
