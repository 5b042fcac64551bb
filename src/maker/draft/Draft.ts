import type { Files } from '../../format/files.ts';

/**
 * A quiz in the maker: its folder, held in memory. It is never changed. An edit gives a new draft,
 * in which every file that the edit did not touch is the very same string or bytes.
 */
export interface Draft {
  /** The folder's name. */
  name: string;
  files: Files;
}
