import { useEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Result, Scores } from '../../engine/quiz.ts';
import { Card } from '../card/Card.tsx';
import { useQuiz } from '../loadedQuiz.ts';

function save(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves a card as a 900×1400 PNG. A full-size copy is mounted off screen only while it is drawn. */
export function DownloadCard({
  result,
  scores,
}: {
  result: Result;
  scores: Scores | undefined;
}): ReactNode {
  const { quiz, say } = useQuiz();
  const [isWorking, setWorking] = useState(false);
  const [cause, setCause] = useState<string>();
  const stage = useRef<HTMLDivElement>(null);
  const name = `${quiz.name}-${result.id}.png`;

  useEffect(() => {
    const element = stage.current;
    if (!isWorking || !element) return;
    import('./capture.ts')
      .then(({ capture }) => capture(element))
      .then(
        (blob) => save(blob, name),
        (error: unknown) => setCause(String(error)),
      )
      .finally(() => setWorking(false));
  }, [isWorking, name]);

  return (
    <>
      <button
        type="button"
        className="button button-primary"
        aria-disabled={isWorking}
        onClick={() => {
          setCause(undefined);
          setWorking(true);
        }}
      >
        {say(isWorking ? 'card.working' : 'card.download')}
      </button>
      {cause && (
        <p role="alert" className="notice order-last w-full">
          {say('card.failed', { cause })}
        </p>
      )}
      {isWorking &&
        createPortal(
          <div inert className="fixed top-0 right-full">
            <div ref={stage} className="w-[900px]">
              <Card result={result} scores={scores} />
            </div>
          </div>,
          document.body,
        )}
    </>
  );
}
