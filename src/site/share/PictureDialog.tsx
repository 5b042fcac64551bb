import { Suspense, use, useEffect, useId, useState, type ReactNode } from 'react';
import { useSay } from '../../player/useSay.ts';
import { Cross } from '../layout/Cross.tsx';
import { LoadBoundary } from '../layout/LoadBoundary.tsx';
import { useModal } from '../layout/useModal.ts';
import { once } from '../once.ts';
import type { PictureOrder } from './pictureOrder.ts';

const loadMaker = once(() => import('./PictureMaker.tsx'));

/** React holds a fallback on screen for 300 ms, so this waits for the maker's code by itself. */
function Making({ order, isShown }: { order: PictureOrder; isShown: boolean }): ReactNode {
  const [isSettled, setSettled] = useState(false);
  const [tries, setTries] = useState(0);
  useEffect(() => {
    void Promise.allSettled([loadMaker(null)]).then(() => setSettled(true));
  }, []);
  const waiting = <p className="text-muted my-12">{useSay()('picture.working')}</p>;
  if (!isSettled) return waiting;
  const { default: PictureMaker } = use(loadMaker(null));
  return (
    <Suspense fallback={waiting}>
      <PictureMaker
        key={tries}
        order={order}
        isShown={isShown}
        onRetry={() => setTries(tries + 1)}
      />
    </Suspense>
  );
}

/** Shows a picture being made, and then the picture itself, which even an in-app browser can save. */
export function PictureDialog({
  order,
  isOpen = true,
  onClose,
}: {
  order: PictureOrder;
  /** A closed dialog makes its picture unseen, and has it ready when it opens. */
  isOpen?: boolean;
  onClose(): void;
}): ReactNode {
  const say = useSay();
  const { props: modal, close } = useModal(isOpen, onClose);
  const titleId = useId();

  return (
    <dialog
      {...modal}
      aria-labelledby={titleId}
      className="panel text-text m-auto w-[min(100vw-1.5rem,30rem)] max-w-none p-4 pt-2 backdrop:bg-black/75"
    >
      <div className="grid grid-cols-1 justify-items-center gap-3 text-center">
        <div className="flex w-full items-center justify-between">
          <h2 id={titleId} className="eyebrow">
            {order.title}
          </h2>
          <button
            type="button"
            aria-label={say('picture.close')}
            className="hover:text-accent -me-2 rounded-full p-3.5 -outline-offset-4"
            onClick={close}
          >
            <Cross />
          </button>
        </div>
        <LoadBoundary place="" isInline>
          <Making order={order} isShown={isOpen} />
        </LoadBoundary>
      </div>
    </dialog>
  );
}
