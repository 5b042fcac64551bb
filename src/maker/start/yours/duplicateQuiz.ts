import { setValue } from '../../draft/edit.ts';
import { describeDraft } from '../../keep/describeDraft.ts';
import { addQuiz, openQuiz } from '../../keep/library.ts';

/** Keeps a copy of a quiz beside it, with a title that tells them apart. */
export async function duplicateQuiz(id: string): Promise<void> {
  const draft = (await openQuiz(id))?.state.draft;
  if (!draft) throw new Error('That quiz has just been deleted in another tab.');
  const { title } = describeDraft(draft);
  await addQuiz(title ? setValue(draft, ['quiz', 'title'], `${title} (copy)`) : draft);
}
