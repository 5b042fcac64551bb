import type { Files } from '../format/files.ts';
import { loadBuild } from './loadBuild.ts';

/** The site without any quiz. */
export function loadShell(): Promise<Files> {
  return loadBuild('shell');
}
