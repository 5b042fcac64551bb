import { startWorker } from '../worker/startWorker.ts';

/** A picture that is ready to be put in a draft. */
export interface AddedPicture {
  /** What the JSON field holds. */
  name: string;
  /** Its place in the quiz's folder. */
  path: string;
  bytes: Uint8Array;
}

/**
 * Makes an author's file into a picture for a folder of `assets/`, such as `results`, or `''` for the
 * cover. It comes out shrunk, upright and without camera data. Rejects with a message for an author.
 */
export async function addPicture(file: File, folder: string): Promise<AddedPicture> {
  const worker = startWorker();
  try {
    return await worker.tasks.preparePicture(file, folder);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new Error(`“${file.name}” could not be added: ${cause}.`, { cause: error });
  } finally {
    worker.stop();
  }
}
