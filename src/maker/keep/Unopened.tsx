import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { downloadRemains } from './downloads.ts';
import { sayStorageFailure } from './storage/database.ts';
import { UnreadableDraft } from './storage/DraftRecord.ts';
import { TaskButton } from './TaskButton.tsx';

/** A whole page that says one thing, with some buttons under it. */
export function Note(props: { title: string; text: string; children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto grid min-h-dvh max-w-xl content-center gap-4 p-6 text-center">
      <h1 className="heading" tabIndex={-1} ref={(heading) => heading?.focus()}>
        {props.title}
      </h1>
      <p className="text-muted text-pretty">{props.text}</p>
      <div className="mt-2 flex flex-wrap justify-center gap-3">{props.children}</div>
    </main>
  );
}

/** Stands in while a quiz and the editor load. */
export function Waiting(): ReactNode {
  return (
    <main className="text-muted grid min-h-dvh place-content-center">
      <p role="status">Opening your quiz…</p>
    </main>
  );
}

/** Why a quiz does not open. With no `error`, there is no such quiz. */
export function Unopened({ id, error }: { id: string; error?: unknown }): ReactNode {
  const home = (
    <a className="button" href="#/">
      Go to the start page
    </a>
  );
  if (error instanceof UnreadableDraft) {
    const text = `${error.message} It has been left exactly as it is. You can download its files, and open them from the start page.`;
    return (
      <Note title="This quiz does not open" text={text}>
        <TaskButton
          icon={<Download />}
          label="Download its files"
          className="button-primary"
          work={() => downloadRemains(id)}
        />
        {home}
      </Note>
    );
  }
  const why = error
    ? sayStorageFailure(error)
    : 'A quiz is kept only in the browser that made it, so its address does not work anywhere else. It may also have been deleted, or cleared with the site’s data.';
  const text = `${why} If you have a downloaded copy, open it from the start page.`;
  return (
    <Note title="This quiz is not here" text={text}>
      {home}
    </Note>
  );
}
