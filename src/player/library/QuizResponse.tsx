import type { ReactNode } from 'react';
import type { Audience } from '../../format/layout.ts';
import type { Answers } from '../../engine/question.ts';
import { Heading } from '../ui/Heading.tsx';
import { ResponseView } from '../review/ResponseView.tsx';
import { ThemedContainer, type ContainerProps } from './ThemedContainer.tsx';
import type { QuizToLoad } from './publicTypes.ts';
import { useLoadQuiz } from './useLoadQuiz.ts';
import { LoadingScreen } from './LoadingScreen.tsx';

/** The props of `<QuizResponse>`. With a store, name the `version` that the answers were given to. */
export type QuizResponseProps = QuizToLoad &
  ContainerProps & {
    answers: Answers;
    /** Picks the layout from `ui.json`; `respondent` by default. */
    audience?: Audience;
  };

/** A response, read-only. */
export function QuizResponse(props: QuizResponseProps): ReactNode {
  const { answers, audience = 'respondent' } = props;
  const { quiz, error, reload } = useLoadQuiz(props);
  return (
    <ThemedContainer {...props} quiz={quiz}>
      {quiz ? (
        <div className="og-player og-form">
          <div className="og-review">
            <Heading className="og-title">{quiz.title}</Heading>
            <ResponseView quiz={quiz} answers={answers} audience={audience} />
          </div>
        </div>
      ) : (
        <LoadingScreen error={error} onRetry={reload} />
      )}
    </ThemedContainer>
  );
}
