import type { KeptDraft } from '../KeptDraft.ts';
import { Observable } from '../../Observable.ts';
import { database } from '../storage/database.ts';
import { isObject } from '../storage/DraftRecord.ts';
import { diskOf, type Folder } from './folderAccess.ts';
import { noteFile, syncFolder, type Digests } from './syncFolder.ts';

/** A quiz's tie to a folder, as it is stored. */
interface Link {
  format: 1;
  folder: Folder;
  known: Digests;
}

/** How saving to a folder stands. Without a `name`, the quiz has no folder. */
export interface FolderState {
  name?: string;
  obstacle?:
    { kind: 'permission' } | { kind: 'clash'; paths: string[] } | { kind: 'failure'; why: string };
}

/** A pause in typing. Each write wakes whatever watches the folder. */
const pause = 700;

const isLink = (value: unknown): value is Link =>
  isObject(value) &&
  value.format === 1 &&
  value.folder instanceof FileSystemDirectoryHandle &&
  value.known instanceof Map;

function sayFailure(error: unknown): string {
  const { name, message } = error as Error;
  if (name === 'NotFoundError') return 'It has been moved or deleted.';
  return name === 'QuotaExceededError' ? 'The disk is full.' : message;
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** Does some work while no other of its name is under way, in any tab. */
function inTurn(name: string, work: () => Promise<void>): Promise<void> {
  // A browser that refuses storage refuses locks too, and then no other tab has the quiz.
  const turn = lastTurn.then(() =>
    navigator.locks.query().then(() => navigator.locks.request(name, work), work),
  );
  lastTurn = turn.catch(() => undefined);
  return turn;
}

/** Saves a quiz to its folder, if it has one, soon after each edit. */
export class FolderSaver extends Observable<FolderState> {
  private readonly kept: KeptDraft;
  private link?: Link;
  /** Whether `link` is newer than the stored one, which another tab may otherwise have moved on. */
  private isUnstored = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(kept: KeptDraft) {
    super({});
    this.kept = kept;
    let { id, revision } = kept.state;
    kept.subscribe(() => {
      // The folder stays with the quiz that another tab saved.
      if (kept.state.id !== id) this.drop();
      // An edit that comes already saved is another tab's, which writes it to the folder itself.
      else if (kept.state.revision !== revision && !kept.state.isSaved && this.link) {
        clearTimeout(this.timer);
        this.timer = setTimeout(() => void this.save(), pause);
      }
      ({ id, revision } = kept.state);
    });
  }

  /** Ties the quiz to a folder. If it `wasRead` from there, the two are the same already. */
  async attach(folder: Folder, { wasRead = false } = {}): Promise<void> {
    const known: Digests = new Map();
    for (const file of wasRead ? this.kept.state.draft.files : []) await noteFile(known, ...file);
    await this.store({ format: 1, folder, known });
    await this.save();
  }

  /** Stops saving to the folder, and leaves it as it is. */
  async detach(): Promise<void> {
    this.drop();
    await database()
      .then((db) => db.delete('folders', this.kept.state.id))
      .catch(() => undefined);
  }

  /** Asks the author for permission to write, which a browser forgets between visits. */
  async allow(): Promise<void> {
    await this.link?.folder.requestPermission({ mode: 'readwrite' });
    await this.save();
  }

  /** Saves now. Of the files that were changed on disk, only those named may be replaced. */
  save(mayReplace?: string[]): Promise<void> {
    return this.withLink(async ({ folder, known }) => {
      await this.kept.refresh();
      const { draft, revision, copy } = this.kept.state;
      const paths = await syncFolder(diskOf(folder), known, draft.files, mayReplace);
      if (paths.length > 0) return { kind: 'clash', paths };
      if (copy?.revision !== revision) this.kept.noteCopy(revision);
      return undefined;
    });
  }

  /** Puts the folder's version of some files into the quiz. */
  async take(paths: string[]): Promise<void> {
    await this.withLink(async ({ folder, known }) => {
      const contents = await Promise.all(paths.map((path) => diskOf(folder).read(path)));
      const { name, files: before } = this.kept.state.draft;
      const files = new Map(before);
      paths.forEach((path, index) => {
        const content = contents[index];
        if (content) files.set(path, content);
        else files.delete(path);
      });
      void this.kept.change({ name, files });
      for (const path of paths) await noteFile(known, path, files.get(path));
      return undefined;
    });
  }

  /** Works on the folder while no other tab does, and shows what stood in the way. */
  private async withLink(work: (link: Link) => Promise<FolderState['obstacle']>): Promise<void> {
    const { id } = this.kept.state;
    await inTurn(`oathglass-maker:folder:${id}`, async () => {
      if (!this.isUnstored) {
        const stored = await database()
          .then((db) => db.get('folders', id))
          .catch(() => this.link);
        this.link = isLink(stored) ? stored : undefined;
      }
      const { link } = this;
      if (!link || this.kept.state.id !== id) return this.drop();
      let obstacle: FolderState['obstacle'];
      try {
        const permission = await link.folder.queryPermission({ mode: 'readwrite' });
        obstacle = permission === 'granted' ? await work(link) : { kind: 'permission' };
      } catch (error) {
        obstacle = { kind: 'failure', why: sayFailure(error) };
      }
      if (this.link !== link) return;
      this.set({ name: link.folder.name, obstacle });
      await this.store(link);
    });
  }

  private async store(link: Link): Promise<void> {
    this.link = link;
    this.isUnstored = true;
    try {
      await (await database()).put('folders', link, this.kept.state.id);
      this.isUnstored = false;
    } catch {
      // The folder is all the more needed when the browser stores nothing.
    }
  }

  private drop(): void {
    this.link = undefined;
    this.isUnstored = false;
    this.set({ name: undefined, obstacle: undefined });
  }
}

const savers = new WeakMap<KeptDraft, FolderSaver>();

/** The one saver of a quiz. */
export function folderSaverOf(kept: KeptDraft): FolderSaver {
  const saver = savers.get(kept) ?? new FolderSaver(kept);
  savers.set(kept, saver);
  return saver;
}
