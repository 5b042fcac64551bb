import { useCallback, useState, type ReactNode } from 'react';
import { sayOutcome, sayTime } from './figures.ts';
import { Pending } from './Pending.tsx';
import type { ReviewClient } from './reviewClient.ts';
import type { Edition, Overview, StoredResponse } from './serviceTypes.ts';
import { useLoaded } from './useLoaded.ts';

interface Props extends Edition {
  client: ReviewClient;
  overview: Overview;
  round: number;
  onOpen(response: StoredResponse): void;
  onReload(): void;
}

/** A version's responses, newest first, a page at a time. */
export function ResponseList(props: Props): ReactNode {
  const { client, name, version, overview, round, onOpen, onReload } = props;
  const [status, setStatus] = useState('');
  // The cursor of each page after the first, up to the one that shows.
  const [cursors, setCursors] = useState<string[]>([]);
  const after = cursors.at(-1);
  const load = useCallback(
    () => client.responses({ name, version, status: status || undefined, after }),
    [client, name, version, status, after],
  );
  const { value: page, fault, isLoading } = useLoaded(load, round);
  const next = isLoading ? undefined : page?.next;

  return (
    <section className="panel review-list">
      <div className="review-list-head">
        <h3>Newest first</h3>
        <select
          className="field"
          aria-label="Responses to list"
          value={status}
          onChange={({ target }) => {
            setStatus(target.value);
            setCursors([]);
          }}
        >
          <option value="">All</option>
          <option value="COMPLETE">Finished</option>
          <option value="DRAFT">Unfinished</option>
        </select>
      </div>
      {!page && <Pending fault={fault} onRetry={onReload} />}
      {page?.items.length === 0 && <p className="review-note">There are no responses here.</p>}
      <ul aria-busy={isLoading}>
        {page?.items.map((response) => (
          <li key={response.id}>
            <button type="button" data-status={response.status} onClick={() => onOpen(response)}>
              <bdi dir="auto">{sayOutcome(response, overview.summary)}</bdi>{' '}
              <time dateTime={response.createdAt}>{sayTime(response.createdAt)}</time>{' '}
              <code>{response.user}</code>
            </button>
          </li>
        ))}
      </ul>
      {(after || page?.next) && (
        // A button that became `disabled` would lose the focus.
        <nav aria-label="Pages of responses" className="review-pager">
          <button
            type="button"
            className="button"
            aria-disabled={!after}
            onClick={() => setCursors(cursors.slice(0, -1))}
          >
            Newer
          </button>
          <span aria-live="polite">Page {cursors.length + 1}</span>
          <button
            type="button"
            className="button"
            aria-disabled={!next}
            onClick={() => next && setCursors([...cursors, next])}
          >
            Older
          </button>
        </nav>
      )}
    </section>
  );
}
