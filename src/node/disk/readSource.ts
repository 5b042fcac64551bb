import { sourceOf, type Source } from '../../publish/store/sourceOf.ts';
import { StoreFault } from '../../publish/store/Store.ts';
import { openFolder } from './readQuiz.ts';

/** What an author wrote in a folder that has just compiled. */
export function readSource(folder: string): Source {
  const { files } = openFolder(folder);
  const source = files && sourceOf(files);
  if (!source) throw new StoreFault(`${folder} changed while it was being read. Try again.`);
  return source;
}
