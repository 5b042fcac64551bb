import type { ReactNode } from 'react';
import type { Audience } from '../../format/layout.ts';
import type { Answers } from '../../engine/question.ts';
import { Heading } from '../Heading.tsx';
import { ResponseView } from '../review/ResponseView.tsx';
import { Frame, type FrameProps } from './Frame.tsx';
import type { QuizSource } from './source.ts';
import { useSource } from './useSource.ts';
import { Waiting } from './Waiting.tsx';

/** The props of `<QuizResponse>`. With a store, name the `version` that the answers were given to. */
export type QuizResponseProps = QuizSource &
  FrameProps & {
    answers: Answers;
    /** Picks the layout from `ui.json`; `respondent` by default. */
    audience?: Audience;
  };

/** A response, read-only. */
export function QuizResponse(props: QuizResponseProps): ReactNode {
  const { answers, audience = 'respondent' } = props;
  const { quiz, error, reload } = useSource(props);
  return (
    <Frame {...props} quiz={quiz}>
      {quiz ? (
        <div className="og-player og-form">
          <div className="og-review">
            <Heading className="og-title">{quiz.title}</Heading>
            <ResponseView quiz={quiz} answers={answers} audience={audience} />
          </div>
        </div>
      ) : (
        <Waiting error={error} onRetry={reload} />
      )}
    </Frame>
  );
}
