import { useId, type ReactNode } from 'react';
import { repliesTo } from '../../engine/story.ts';
import type { AttemptStore } from '../attempt/attemptStore.ts';
import { usePreloadPictures } from '../question/usePreloadPictures.ts';
import { Replies } from '../story/Replies.tsx';
import { ArrivalNoteContext } from '../ui/ArrivalNoteContext.ts';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { sectionProgress } from '../ui/sectionProgress.ts';
import { useAttempt } from '../attempt/useAttempt.ts';
import { useSay } from '../useSay.ts';
import { ScreenHead } from './ScreenHead.tsx';
import { stepProgressOf } from './stepProgress.ts';
import { StepForm } from './StepForm.tsx';
import { StepList } from './StepList.tsx';

interface Props {
  store: AttemptStore;
  /** The step that is on screen. The host keeps it, in history or in state. */
  position: number;
  /** The question that the player came to change. */
  target?: string;
  onMove(position: number): void;
  onFinish(): void;
  /** Goes under the buttons. */
  children?: ReactNode;
}

/** Plays a quiz in steps, each of which waits for its Next button. */
export function StepPlayer(props: Props): ReactNode {
  const { store, position, target, onMove, onFinish, children } = props;
  const say = useSay();
  const attempt = useAttempt(store);
  const { steps, firstPending, maxSteps } = stepProgressOf(store.quiz, attempt);
  const step = steps[position];
  usePreloadPictures(attempt, step?.questions.at(-1), steps[position + 1]?.questions.length);
  const repliesId = useId();
  if (!step) return null;
  const replies = repliesTo(steps[position - 1]?.questions ?? [], attempt.answers);
  const isScreen = store.quiz.layout?.perScreen !== undefined;

  /** After a first finish, only the steps that a change has opened are gone through again. */
  function advance(): void {
    const now = store.current();
    const progress = stepProgressOf(store.quiz, now);
    const next = now.wasHandedIn
      ? progress.firstPending
      : Math.min(position + 1, progress.firstPending);
    if (now.pending.length === 0 && (now.wasHandedIn || next === position)) onFinish();
    else onMove(next);
  }

  const isEnd = attempt.pending.every((question) => step.questions.includes(question));
  const isLast = position === maxSteps - 1;
  const label = say(maxSteps > steps.length ? 'form.progressOpen' : 'form.progress', {
    number: position + 1,
    count: maxSteps,
  });
  return (
    <div className="og-player og-form">
      {step.image && <img key={step.image} src={step.image} alt="" className="og-banner" />}
      <div className="og-sheet">
        {step.title && (
          <StepList steps={steps} position={position} firstPending={firstPending} onMove={onMove} />
        )}
        <div className="og-column" data-screen={isScreen ? '' : undefined}>
          <ArrivalNoteContext value={replies[0] && repliesId}>
            {isScreen ? (
              <ScreenHead key={`head ${step.id}`} store={store} questions={step.questions} />
            ) : (
              <ProgressBar
                position={position}
                count={maxSteps}
                label={label}
                sections={sectionProgress(say, store.quiz, attempt, step.questions[0])}
              />
            )}
            <Replies id={repliesId} replies={replies} />
            <StepForm
              key={step.id}
              store={store}
              step={step}
              target={target}
              onward={attempt.wasHandedIn && isEnd ? 'return' : isLast ? 'finish' : 'next'}
              onBack={position > 0 ? () => onMove(position - 1) : undefined}
              onDone={advance}
            />
          </ArrivalNoteContext>
          {!store.isSaving() && (
            <p role="status" className="og-notice">
              {say('play.unsaved')}
            </p>
          )}
          <div className="og-foot">{children}</div>
        </div>
      </div>
    </div>
  );
}
