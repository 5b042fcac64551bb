import { useCallback, useRef, useState, type ReactNode } from 'react';
import { Charts } from './Charts.tsx';
import { Pending } from './Pending.tsx';
import { ResponseDialog } from './ResponseDialog.tsx';
import { ResponseList } from './ResponseList.tsx';
import type { ReviewClient } from './reviewClient.ts';
import type { Edition, StoredResponse } from './serviceTypes.ts';
import { useLoaded } from './useLoaded.ts';

interface Props extends Edition {
  client: ReviewClient;
  /** Rises whenever everything should be fetched again. */
  round: number;
  onReload(): void;
}

/** The charts and the responses of one version of a quiz. */
export function EditionView({ client, name, version, round, onReload }: Props): ReactNode {
  const load = useCallback(() => client.overview({ name, version }), [client, name, version]);
  const { value: overview, fault } = useLoaded(load, round);
  const [opened, open] = useState<StoredResponse>();
  const [news, setNews] = useState('');
  const newsLine = useRef<HTMLParagraphElement>(null);
  if (!overview) return <Pending fault={fault} onRetry={onReload} />;

  const { quiz, summary } = overview;
  const isEmpty = summary.started === 0;
  return (
    <>
      <h2 className="review-title">
        <bdi dir="auto" lang={quiz.locale}>
          {quiz.title ?? name}
        </bdi>
      </h2>
      {!isEmpty && <Charts overview={overview} />}
      <p ref={newsLine} role="status" tabIndex={-1} className="review-news">
        {news}
      </p>
      {isEmpty ? (
        <div className="panel review-empty">
          <p>There are no responses to this version.</p>
          <p className="review-note">
            They arrive once a site names this service as <code>service</code> in its{' '}
            <code>site.json</code>, and someone answers.
          </p>
        </div>
      ) : (
        <ResponseList
          {...{ client, name, version, round, overview, onReload }}
          onOpen={(response) => {
            setNews('');
            open(response);
          }}
        />
      )}
      {opened && (
        <ResponseDialog
          client={client}
          overview={overview}
          response={opened}
          onClose={() => open(undefined)}
          onErased={(what) => {
            setNews(what);
            // The row that opened the dialog is about to go, so it cannot take the focus back.
            newsLine.current?.focus();
            onReload();
          }}
        />
      )}
    </>
  );
}
