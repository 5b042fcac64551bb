import type { ReactNode } from 'react';
import { own } from '../../engine/own.ts';
import type { Quiz } from '../../format/quiz.ts';
import { ResponseView } from '../../player/review/ResponseView.tsx';
import { SayContext } from '../../player/useSay.ts';
import { directionOf } from '../../words/direction.ts';
import { pageSpeaker } from '../../words/pageSpeaker.ts';
import { withEnglish } from '../../words/speaker.ts';
import { useModal } from '../layout/useModal.ts';
import { EraseButtons } from './EraseButtons.tsx';
import { sayOutcome, sayTime } from './figures.ts';
import type { ReviewClient } from './reviewClient.ts';
import type { Overview, StoredResponse } from './serviceTypes.ts';

interface Props {
  client: ReviewClient;
  overview: Overview;
  response: StoredResponse;
  onClose(): void;
  onErased(news: string): void;
}

/** One response, in the reviewer's layout from `ui.json`. */
export function ResponseDialog(props: Props): ReactNode {
  const { client, overview, response, onClose, onErased } = props;
  const { quiz, summary } = overview;
  const { id, user, answers, result, createdAt } = response;
  const { props: modal, close } = useModal(true, onClose);

  return (
    <dialog {...modal} className="review-dialog" aria-labelledby="outcome">
      <div className="review-dialog-head">
        <h2 id="outcome" className="review-title">
          <bdi dir="auto">{sayOutcome(response, summary)}</bdi>
        </h2>
        <button type="button" className="button" onClick={close}>
          Close
        </button>
      </div>
      <dl className="review-facts">
        <dt>Started</dt>
        <dd>{sayTime(createdAt)}</dd>
        <dt>User</dt>
        <dd>
          <code>{user}</code>
        </dd>
        <dt>Response</dt>
        <dd>
          <code>{id}</code>
        </dd>
      </dl>
      <div className="review-answers" lang={quiz.locale} dir={directionOf(quiz.locale)}>
        {result && summary.dimensions.length > 0 && (
          <ul className="review-scores">
            {summary.dimensions.map((dimension) => (
              <li key={dimension.id} className="chip">
                {dimension.label}{' '}
                <bdi dir="ltr">
                  {own(result.scores, dimension.id)?.toLocaleString('en', {
                    maximumFractionDigits: 2,
                  })}
                </bdi>
              </li>
            ))}
          </ul>
        )}
        <SayContext value={pageSpeaker(quiz.locale, withEnglish(quiz.words))}>
          {/* It reads only the questions, the layout and the locale. */}
          <ResponseView quiz={quiz as Quiz} answers={answers} audience="reviewer" />
        </SayContext>
      </div>
      <EraseButtons
        client={client}
        response={response}
        onErased={(news) => {
          close();
          onErased(news);
        }}
      />
    </dialog>
  );
}
