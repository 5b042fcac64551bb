import type { Draft } from './Draft.ts';

/** The other side of one change. */
interface Snapshot {
  draft: Draft;
  /** What the change did, as in "Undo: delete a question". */
  label: string;
  /** Where in the editor it was made. */
  route: string;
}

/** A draft, with what came before it and what was undone. */
export interface History {
  draft: Draft;
  past: Snapshot[];
  future: Snapshot[];
  /** The last change, if the next may join it. */
  open?: { mergeKey: string; at: number };
}

/** A change to record. Changes with the same `mergeKey` that follow closely are undone as one. */
export interface Change extends Snapshot {
  mergeKey?: string;
  at: number;
}

const mostSteps = 500;
const pauseMs = 2000;

/** Makes a change the present. */
export function record(history: History, { draft, mergeKey, at, ...about }: Change): History {
  const { open, past } = history;
  const isMerged = open && open.mergeKey === mergeKey && at - open.at < pauseMs;
  return {
    draft,
    past: isMerged ? past : [...past.slice(1 - mostSteps), { ...about, draft: history.draft }],
    future: [],
    open: mergeKey === undefined ? undefined : { mergeKey, at },
  };
}

/** Takes the last change back, or makes the last undone one again. */
export function travel(history: History, from: 'past' | 'future'): History {
  const step = history[from].at(-1);
  if (!step) return history;
  const to = from === 'past' ? 'future' : 'past';
  return {
    ...history,
    draft: step.draft,
    [from]: history[from].slice(0, -1),
    [to]: [...history[to], { ...step, draft: history.draft }],
    open: undefined,
  };
}
