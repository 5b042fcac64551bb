import { FolderSync, FolderX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFolder, useKept } from '../KeptContext.ts';
import { TaskButton } from '../TaskButton.tsx';
import { canUseFolders, folderForQuiz, pickFolder } from './folderAccess.ts';

/** Starts or stops saving to a folder, in a browser that allows it. */
export function FolderButton(): ReactNode {
  const { draft } = useKept();
  const { name, saver } = useFolder();
  if (!canUseFolders) return null;

  async function attach(): Promise<void> {
    const picked = await pickFolder();
    if (picked) await saver.attach(await folderForQuiz(picked, draft.name));
  }
  const props =
    name === undefined
      ? { icon: <FolderSync />, label: 'Save to a folder…', work: attach }
      : { icon: <FolderX />, label: 'Stop saving to the folder', work: () => saver.detach() };
  return <TaskButton className="button-quiet" {...props} />;
}
