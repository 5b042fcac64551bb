import { Check, CircleAlert, FolderCheck, HardDriveDownload } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { Keeping } from './Keeping.tsx';
import { useFolder, useKept } from './KeptContext.ts';
import { sayCopy } from './sayCopy.ts';

/** Most saves take a few milliseconds, and to show each would only flicker. */
const slowSave = 600;

function useIsSlow(isSaving: boolean): boolean {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(isSaving), isSaving ? slowSave : 0);
    return () => clearTimeout(timer);
  }, [isSaving]);
  return isSaving && isSlow;
}

/** Whether the quiz is saved, for the editor's top bar. Pressing it tells the whole story. */
export function SaveStatus(): ReactNode {
  const state = useKept();
  const { name, obstacle } = useFolder();
  const [isOpen, setOpen] = useState(false);
  const isSlow = useIsSlow(!state.isSaved);
  const copy = sayCopy(state);

  let [Icon, colour, words] = [Check, 'text-good', isSlow ? 'Saving…' : 'Saved'];
  let more = copy.isCurrent ? undefined : copy.words;
  const inFolder = state.failure ? 'Only in your folder' : 'In your folder too';
  if (name !== undefined && !obstacle) [Icon, more] = [FolderCheck, inFolder];
  else if (state.failure) [Icon, colour, words] = [CircleAlert, 'text-danger', 'Not saved'];
  else if (obstacle) [Icon, colour, more] = [CircleAlert, 'text-caution', 'Not in your folder'];
  else if (more) [Icon, colour] = [HardDriveDownload, 'text-caution'];

  return (
    <>
      <button
        type="button"
        className="button button-quiet shrink-0 text-sm whitespace-nowrap"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <Icon className={colour} />
        <span className="max-sm:sr-only">
          {words}
          {more && <span className="max-lg:sr-only"> · {more}</span>}
        </span>
      </button>
      {isOpen && (
        <Dialog title="Where your quiz is kept" onClose={() => setOpen(false)}>
          <Keeping />
        </Dialog>
      )}
    </>
  );
}
