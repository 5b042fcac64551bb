import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';

/** What a quiz is read from. Its folder may also be a whole project, with `node_modules` in it. */
const quizPart = /^([^/]+\.json[^/]*|(assets|locales)(\/.*)?)$/i;
const editorScrap = /(^|\/)\.|~$|\.(sw.|tmp)$/;

function existingParent(path: string): string {
  const parent = dirname(path);
  return parent === path || existsSync(parent) ? parent : existingParent(parent);
}

function matters(path: string, target: string): boolean {
  if ((target + sep).startsWith(path.endsWith(sep) ? path : path + sep)) return true;
  const inside = relative(target, path).replaceAll(sep, '/');
  return quizPart.test(inside) && !editorScrap.test(inside);
}

/**
 * Watches quiz folders and single files, and resolves once no change can be missed. Each is watched
 * from its parent, so it may be absent at first, or be replaced whole.
 */
export async function watchQuizzes(
  paths: string[],
  onChange: () => void,
  onError: (error: unknown) => void,
): Promise<FSWatcher> {
  const targets = paths.map((path) => resolve(path));
  const watcher = watch([...new Set(targets.map(existingParent))], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path) => !targets.some((target) => matters(resolve(path), target)),
  });
  watcher.on('all', onChange).on('error', onError);
  await new Promise<void>((ready) => watcher.once('ready', ready));
  return watcher;
}
