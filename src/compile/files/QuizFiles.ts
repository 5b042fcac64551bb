/** A file that may or may not exist. Nothing is read until it is asked for. */
export interface SourceFile {
  /** What diagnostics call it. */
  path: string;
  /** Throws a `ReadFault` if there is no such file, or it is larger than `mostBytes`. */
  read(mostBytes: number): Uint8Array;
  /** Something that changes whenever the content does, if that can be told without reading it. */
  stamp?(): string | undefined;
}

/**
 * A quiz's files, wherever they are kept: `memoryFiles` makes these from a map, and Node from a
 * folder. Paths start at the top of the quiz, with `/` between their parts, and the top is `''`.
 */
export interface QuizFiles {
  /** The folder's name, from which the quiz takes its own. */
  name: string;
  /** What stands directly in a folder, or nothing if it cannot be listed. A link is no folder. */
  list(folder: string): { name: string; isFolder: boolean }[];
  file(path: string): SourceFile;
  /** A path with its links followed, or nothing if no file or folder is there. */
  resolve(path: string): string | undefined;
  /** Whether a path leads out of the quiz through a link. */
  leadsOut(path: string): boolean;
}

/** Why a file was not read. The message is fit for an author, as in "it is not a file". */
export class ReadFault extends Error {
  readonly reason: 'missing' | 'notAFile' | 'tooLarge' | 'refused';
  /** The system's name for a refusal, such as `EACCES`. */
  readonly code?: string;

  constructor(reason: ReadFault['reason'], message: string, code?: string) {
    super(message);
    this.reason = reason;
    this.code = code;
  }
}

/** Throws unless there is a file to read, and it is within a limit. */
export function checkReadable(isFile: boolean, size: number, mostBytes: number): void {
  if (!isFile) throw new ReadFault('notAFile', 'it is not a file');
  if (size > mostBytes) throw new ReadFault('tooLarge', `it is over ${mostBytes / 2 ** 20} MB`);
}
