import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { home } from '../home.ts';

/** The project's own copy comes first, because a path to it also holds in a clone of the project. */
function schemasNear(folder: string): string {
  const installed = join(folder, 'node_modules', 'oathglass', 'schemas');
  if (existsSync(installed)) return installed;
  return dirname(folder) === folder ? join(home, 'schemas') : schemasNear(dirname(folder));
}

/** The `$schema` that leads from a file in `folder`, an absolute path, to a shipped schema. */
export function schemaLink(folder: string, schemaName: string): string {
  const schema = join(schemasNear(folder), schemaName);
  const path = relative(folder, schema);
  // No relative path leads from one Windows drive to another.
  if (isAbsolute(path)) return pathToFileURL(schema).href;
  const link = path.split(sep).map(encodeURIComponent).join('/');
  return link.startsWith('../') ? link : `./${link}`;
}
