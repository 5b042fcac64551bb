import { proxy } from 'comlink';
import type { Files } from '../../format/files.ts';
import type { CompiledQuiz, Quiz } from '../../format/quiz.ts';
import { messageOf } from '../../words/messageOf.ts';
import type { Draft } from '../draft/Draft.ts';
import { Observable } from '../Observable.ts';
import { startWorker, type RunningWorker } from '../worker/startWorker.ts';
import type { Fault } from './Fault.ts';
import { applyPatch, patchBetween } from './filesPatch.ts';

/** The latest that is known of a draft under edit. */
export interface CompilerState {
  faults: Fault[];
  /** The last that had no error. */
  compiled?: CompiledQuiz;
  /** While a compile is under way, the last quiz with the scoring that it is about to have. */
  rescored?: Quiz;
  /** The last draft that was compiled to the end. */
  finished?: Draft;
  /** Why the last draft could not be checked at all, in words for an author. */
  failure?: string;
}

/** A worker, and the files that it and the page both hold. */
interface Link {
  worker: RunningWorker;
  files: Files;
  art: Files;
}

/** Compiles a draft in a worker as it is edited. Edits made during a compile are taken as one. */
export class DraftCompiler extends Observable<CompilerState> {
  private link?: Link;
  private latest?: Draft;
  private isBusy = false;
  /** Faults that only composing the art finds. They stay listed until it is composed again. */
  private pictureFaults: Fault[] = [];

  constructor() {
    super({ faults: [] });
  }

  /** Compiles a draft now, or next if another is in hand. */
  follow(draft: Draft): void {
    this.latest = draft;
    if (!this.isBusy) void this.catchUp();
  }

  /** Ends the worker. A later `follow` starts another. */
  stop(): void {
    this.latest = undefined;
    this.dropWorker();
  }

  private async catchUp(): Promise<void> {
    this.isBusy = true;
    while (this.latest && this.latest !== this.state.finished) {
      const draft = this.latest;
      let link: Link | undefined;
      try {
        link = this.link ??= { worker: startWorker(), files: new Map(), art: new Map() };
        await this.compile(draft, link);
      } catch (error) {
        const wasStopped = link !== this.link;
        if (wasStopped) continue;
        // A worker remembers a script that failed to load, so the next try needs a new one.
        this.dropWorker();
        this.set({
          failure: `The quiz could not be checked (${messageOf(error)}). Your work is safe, and the next edit tries again.`,
        });
        if (draft === this.latest) break;
      }
    }
    this.isBusy = false;
  }

  private async compile(draft: Draft, link: Link): Promise<void> {
    const patch = patchBetween(link.files, draft.files);
    link.files = draft.files;
    let checked: Fault[] | undefined;
    let isFinished = false;
    const onChecked = (faults: Fault[], rescored?: Quiz): void => {
      // This comes by a channel of its own, so it may be overtaken by the answer.
      if (isFinished) return;
      checked = faults;
      this.showFaults([...faults, ...this.pictureFaults]);
      if (rescored) this.set({ rescored });
    };
    const { faults, compiled } = await link.worker.tasks
      .compileDraft(draft.name, patch, proxy(onChecked))
      .finally(() => (isFinished = true));

    const early = new Set((checked ?? faults).map((fault) => JSON.stringify(fault)));
    this.pictureFaults = faults.filter((fault) => !early.has(JSON.stringify(fault)));
    if (compiled) link.art = applyPatch(link.art, compiled.art);
    this.set({
      faults: this.isShown(faults) ? this.state.faults : faults,
      compiled: compiled ? { ...compiled, art: link.art } : this.state.compiled,
      rescored: undefined,
      finished: draft,
      failure: undefined,
    });
  }

  private isShown(faults: Fault[]): boolean {
    return JSON.stringify(faults) === JSON.stringify(this.state.faults);
  }

  private showFaults(faults: Fault[]): void {
    if (!this.isShown(faults)) this.set({ faults });
  }

  private dropWorker(): void {
    this.link?.worker.stop();
    this.link = undefined;
  }
}
