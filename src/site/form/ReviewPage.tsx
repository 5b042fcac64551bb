import { useEffect, type ReactNode } from 'react';
import { Navigate, useNavigate } from 'react-router-dom';
import { courseOf, positionOf } from '../../player/form/course.ts';
import { Review } from '../../player/review/Review.tsx';
import { useAttempt } from '../../player/useAttempt.ts';
import { Page } from '../layout/Page.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { AnswersNote } from './AnswersNote.tsx';
import '../../player/player.css';
import './forms.css';

/** `/result`, for a form: the answers, to change, print or download. */
export default function ReviewPage(): ReactNode {
  const { quiz, store, say, to } = useQuiz();
  const attempt = useAttempt(store);
  const navigate = useNavigate();
  useEffect(() => {
    // An edit that was left by the browser's Back button shows here, so it must count as well.
    const { isComplete, isHandedIn } = store.current();
    if (isComplete && !isHandedIn) store.finish();
  }, [store]);
  if (!attempt.isComplete) return <Navigate replace to={to('/quiz')} />;

  function edit(target: string): void {
    const course = courseOf(quiz, attempt);
    const step = course.steps[positionOf(course, target)];
    void navigate(to('/quiz'), { state: { question: step?.id, target } });
  }

  return (
    <Page title={say('review.title')} hue={quiz.look.theme.line}>
      <Review quiz={quiz} answers={attempt.answers} onEdit={edit} onRestart={store.restart}>
        <AnswersNote />
      </Review>
    </Page>
  );
}
