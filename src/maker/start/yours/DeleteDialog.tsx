import { Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { downloadQuiz, downloadRemains } from '../../keep/downloads.ts';
import { deleteQuiz, openQuiz, type Listed } from '../../keep/library.ts';
import { sayCopy } from '../../keep/sayCopy.ts';
import { TaskButton } from '../../keep/TaskButton.tsx';
import { Dialog } from '../../ui/Dialog.tsx';

interface DeleteDialogProps {
  quiz: Listed;
  onChange(): Promise<void>;
  onDeleted(): Promise<void>;
  onClose(): void;
}

/** Asks before a quiz is deleted, and offers a copy first. */
export function DeleteDialog({ quiz, onChange, onDeleted, onClose }: DeleteDialogProps): ReactNode {
  async function download(): Promise<void> {
    const kept = await openQuiz(quiz.id).catch(() => undefined);
    await (kept ? downloadQuiz(kept) : downloadRemains(quiz.id));
    await onChange();
  }
  let copy = 'You have no downloaded copy of it.';
  if (quiz.copy) copy = 'It has changed since your last copy.';
  if (sayCopy(quiz).isCurrent) copy = 'Your copy outside the browser stays as it is.';
  return (
    <Dialog title="Delete this quiz?" onClose={onClose}>
      <p>
        “<bdi>{quiz.title || 'Untitled quiz'}</bdi>” will be gone from this browser for good. {copy}
      </p>
      <div className="mt-5 flex flex-wrap gap-3">
        <TaskButton icon={<Download />} label="Download it first" work={download} />
        <TaskButton
          icon={<Trash2 />}
          label="Delete"
          className="text-danger border-danger/50 hover:border-danger hover:bg-danger/10"
          work={() => deleteQuiz(quiz.id).then(onDeleted)}
        />
        <button type="button" className="button button-quiet" onClick={onClose}>
          Keep it
        </button>
      </div>
    </Dialog>
  );
}
