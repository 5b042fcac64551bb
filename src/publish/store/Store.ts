import type { Content } from '../../format/files.ts';

/** Somewhere that published quizzes are read from. Paths come from `format/store.ts`. */
export interface Store {
  /** A file's content, or nothing if there is no such file. */
  read(path: string): Promise<string | undefined>;
}

/** A store that can be published to. No reader ever sees half a file. */
export interface WritableStore extends Store {
  readBytes(path: string): Promise<Uint8Array | undefined>;
  write(path: string, content: Content): Promise<void>;
  /** Writes a file unless it is there. Of two that try at once, one succeeds. */
  create(path: string, content: string): Promise<void>;
  /** Replaces a file with what `change` makes of it, if anything, with no other write between. */
  update(path: string, change: (content?: string) => string | undefined): Promise<void>;
}

/** Tells the one who runs the command of something that does not stop it. */
export type Warn = (message: string) => void;

/** A store's refusal or failure, in words for the one who runs the command. */
export class StoreFault extends Error {}
