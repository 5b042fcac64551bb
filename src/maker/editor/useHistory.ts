import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Draft } from '../draft/Draft.ts';
import { record, travel, type History } from '../draft/history.ts';
import type { Editor } from './EditorContext.ts';

/** A draft's history, and the ways to move it on. */
export interface Editing extends Pick<Editor, 'change' | 'amend'> {
  history: History;
  /** Undoes from the past, or redoes from the future, and shows where that happened. */
  travel(from: 'past' | 'future'): void;
}

/** Keeps the history of a draft. One that comes from outside, as from another tab, is a step in it. */
export function useHistory(
  given: Draft,
  onChange: (draft: Draft) => void,
  route: string,
  go: (route: string) => void,
): Editing {
  const [history, setHistory] = useState<History>({ draft: given, past: [], future: [] });
  // Several changes may be made before the next render, and each builds on the last.
  const latest = useRef(history);
  const [own] = useState(() => new WeakSet([given]));

  function commit(next: History, isOwn = true): void {
    if (next.draft === latest.current.draft) return;
    latest.current = next;
    own.add(next.draft);
    setHistory(next);
    if (isOwn) onChange(next.draft);
  }
  const adopt = useEffectEvent((draft: Draft) =>
    commit(
      record(latest.current, { draft, label: 'the change from outside', route, at: 0 }),
      false,
    ),
  );
  useEffect(() => {
    if (!own.has(given)) adopt(given);
  }, [given, own]);

  return {
    history,
    change(label, edit, mergeKey) {
      const draft = edit(latest.current.draft);
      commit(record(latest.current, { draft, label, route, mergeKey, at: performance.now() }));
    },
    amend: (edit) => commit({ ...latest.current, draft: edit(latest.current.draft) }),
    travel(from) {
      const step = latest.current[from].at(-1);
      commit(travel(latest.current, from));
      if (step) go(step.route);
    },
  };
}
