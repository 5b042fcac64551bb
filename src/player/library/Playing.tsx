import { useState, type ReactNode } from 'react';
import type { AttemptStore } from '../attemptStore.ts';
import { courseOf, positionOf } from '../form/course.ts';
import { StartOver } from '../form/StartOver.tsx';
import { StepPlayer } from '../form/StepPlayer.tsx';
import { Player } from '../Player.tsx';
import { Review } from '../review/Review.tsx';
import { useAttempt } from '../useAttempt.ts';
import { useSay } from '../useSay.ts';
import { ResultView } from './ResultView.tsx';

interface Props {
  store: AttemptStore;
  isInSteps: boolean;
  /** Says where the answers go. */
  note: ReactNode;
  onFinish(): void;
  onRestart(): void;
}

/** A screen by its place, and the question on it that the player came for; or the end. */
type Place = { position: number; target?: string } | 'end';

/** Moves between a quiz's screens and its end. The place is in state: the address is the host's. */
export function Playing({ store, isInSteps, note, onFinish, onRestart }: Props): ReactNode {
  const say = useSay();
  const attempt = useAttempt(store);
  const course = courseOf(store.quiz, attempt);
  const { frontier } = course;
  const [place, setPlace] = useState<Place>(attempt.isHandedIn ? 'end' : { position: frontier });
  // Another tab can take the answers from under the end.
  if (place === 'end' && !attempt.isHandedIn) setPlace({ position: frontier });

  const edit = (target: string): void => setPlace({ position: positionOf(course, target), target });

  if (place === 'end') {
    return attempt.finish ? (
      <ResultView result={attempt.finish.result}>
        <button type="button" className="og-button" onClick={onRestart}>
          {say('result.retake')}
        </button>
        {note}
      </ResultView>
    ) : (
      <Review quiz={store.quiz} answers={attempt.answers} onEdit={edit} onRestart={onRestart}>
        {note}
      </Review>
    );
  }

  const shared = {
    store,
    position: Math.min(place.position, frontier),
    onMove: (position: number) => setPlace({ position }),
    onFinish() {
      setPlace('end');
      onFinish();
    },
  };
  return isInSteps ? (
    <StepPlayer {...shared} target={place.target}>
      {note}
      {attempt.isStarted && <StartOver onRestart={onRestart} />}
    </StepPlayer>
  ) : (
    <>
      <Player {...shared} />
      {note}
    </>
  );
}
