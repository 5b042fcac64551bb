import { conclude } from '../../../player/attempt/attempt.ts';
import { attemptLocalStorage } from '../../../player/attempt/attemptLocalStorage.ts';
import type { SavedAttempt } from '../../../player/attempt/savedAttempt.ts';
import { storageKeyOf } from '../../../site/loadedQuiz.ts';
import type { Start } from './startOf.ts';

let visits = 0;

/** One stay at a target, with whatever the author plays from there. It lasts through their edits. */
export class Visit {
  /** Stands for the site's folder in storage keys, so that each visit has an attempt of its own. */
  readonly folder: string = `visit-${++visits}`;
  readonly place: string;
  #prepared?: SavedAttempt;

  constructor(place: string) {
    this.place = place;
  }

  /**
   * Brings the attempt up to date with an edited quiz, and says whether that changed it. Answers
   * that the author has given stay, and are scored anew.
   */
  follow({ quiz, attempt }: Start): boolean {
    const storage = attemptLocalStorage(storageKeyOf(this.folder, quiz.name));
    const saved = storage.saved();
    const isPlayed = this.#prepared !== undefined && saved !== this.#prepared;
    const next = isPlayed ? conclude(quiz, saved) : attempt;
    const isChanged = JSON.stringify(next) !== JSON.stringify(saved);
    if (isChanged) storage.write(next);
    if (!isPlayed) this.#prepared = storage.saved();
    return isChanged;
  }
}
