import { useState, type ReactNode } from 'react';
import { Heading } from '../../player/ui/Heading.tsx';
import { CsvButton } from './CsvButton.tsx';
import { EditionView } from './EditionView.tsx';
import { Pending } from './Pending.tsx';
import type { ReviewClient } from './reviewClient.ts';
import type { Edition } from './serviceTypes.ts';
import { useLoaded } from './useLoaded.ts';

/** The choice of a quiz and a version, above the responses to it. */
export function QuizPicker({ client }: { client: ReviewClient }): ReactNode {
  const [round, setRound] = useState(0);
  const reload = (): void => setRound((last) => last + 1);
  const { value: quizzes, fault } = useLoaded(client.quizzes, round);
  const [picked, pick] = useState<Partial<Edition>>({});
  const quiz = quizzes?.find(({ name }) => name === picked.name) ?? quizzes?.[0];
  const version = picked.version ?? quiz?.versions[0];

  return (
    <>
      <Heading isArrival className="heading">
        Responses
      </Heading>
      {!quizzes && <Pending fault={fault} onRetry={reload} />}
      {quizzes?.length === 0 && (
        <div className="panel review-empty">
          <p>No quiz has been answered yet. A published quiz is listed after its first response.</p>
          <button type="button" className="button" onClick={reload}>
            Refresh
          </button>
        </div>
      )}
      {quiz && version !== undefined && (
        <>
          <div className="review-toolbar">
            <label>
              Quiz
              <select
                className="field"
                value={quiz.name}
                onChange={({ target }) => pick({ name: target.value })}
              >
                {quizzes?.map(({ name }) => (
                  <option key={name} value={name}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
            <label>
              Version
              <select
                className="field"
                value={version}
                onChange={({ target }) => pick({ name: quiz.name, version: target.value })}
              >
                {quiz.versions.map((each) => (
                  <option key={each} value={each}>
                    {each}
                  </option>
                ))}
              </select>
            </label>
            <button type="button" className="button" onClick={reload}>
              Refresh
            </button>
            <CsvButton client={client} edition={{ name: quiz.name, version }} />
          </div>
          <EditionView
            key={`${quiz.name}/${version}`}
            client={client}
            name={quiz.name}
            version={version}
            round={round}
            onReload={reload}
          />
        </>
      )}
    </>
  );
}
