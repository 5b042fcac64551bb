import { lazy, useState, type ReactNode } from 'react';
import type { Answers } from '../../engine/question.ts';
import type { Result } from '../../format/quiz.ts';
import type { Ending } from '../../player/story/ending.ts';
import { Tale } from '../../player/story/Tale.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { startLink } from '../share/links.ts';
import { PictureDialog } from '../share/PictureDialog.tsx';
import type { PictureOrder } from '../share/pictureOrder.ts';
import '../../player/story/replies.css';
import '../../player/story/tale.css';

const TalePicture = lazy(() => import('./TalePicture.tsx'));

interface Props {
  result: Result;
  answers: Answers;
  /** Whether the answers are the player's, and not those of a seed. */
  isOwn: boolean;
}

/** The player's tale in their report, with a way to keep it as a picture. */
export function YourTale({ result, answers, isOwn }: Props): ReactNode {
  const { quiz, say, storageKey } = useQuiz();
  const [order, setOrder] = useState<PictureOrder>();
  const orderFor = (ending: Ending): PictureOrder => ({
    title: say('tale.title'),
    content: <TalePicture result={result} ending={ending} />,
    width: 1080,
    fileName: `${quiz.name}-tale.png`,
    message: `${quiz.title} ${startLink(quiz)}`,
  });
  return (
    <Tale
      quiz={quiz}
      answers={answers}
      attemptKey={isOwn ? storageKey : undefined}
      actions={(ending) => (
        <>
          <button type="button" className="button" onClick={() => setOrder(orderFor(ending))}>
            {say('tale.save')}
          </button>
          {order && <PictureDialog order={order} onClose={() => setOrder(undefined)} />}
        </>
      )}
    />
  );
}
