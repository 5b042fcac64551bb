import { messageOf } from '../../words/messageOf.ts';
import { inWorker } from '../worker/inWorker.ts';
import type { AddedPicture } from './preparePicture.ts';

/**
 * Makes an author's file into a picture for a folder of `assets/`, such as `results`, or `''` for the
 * cover. It comes out shrunk, upright and without camera data. Rejects with a message for an author.
 */
export async function addPicture(file: File, folder: string): Promise<AddedPicture> {
  try {
    return await inWorker((tasks) => tasks.preparePicture(file, folder));
  } catch (error) {
    throw new Error(`“${file.name}” could not be added: ${messageOf(error)}.`, { cause: error });
  }
}
