import type { Draft } from '../draft/Draft.ts';
import { goToQuiz } from '../keep/address.ts';
import type { Folder } from '../keep/folder/folderAccess.ts';
import { folderSaverOf } from '../keep/folder/FolderSaver.ts';
import { addQuiz } from '../keep/library.ts';

/** Keeps a new quiz and opens it. One that was read from a `folder` goes on being saved there. */
export async function startQuiz(
  draft: Draft,
  { hasCopy, folder }: { hasCopy?: boolean; folder?: Folder } = {},
): Promise<void> {
  const kept = await addQuiz(draft, { hasCopy });
  if (folder) await folderSaverOf(kept).attach(folder, { wasRead: true });
  goToQuiz(kept.state.id);
}
