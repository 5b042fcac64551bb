/** Joins paths with `/`, and works out each `.` and `..` that it can, as POSIX does. */
export function joinPath(...paths: string[]): string {
  const path = paths.filter(Boolean).join('/');
  const root = path.startsWith('/') ? '/' : '';
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '' || part === '.') continue;
    if (part !== '..') parts.push(part);
    else if (parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (!root) parts.push(part);
  }
  if (root && parts.length === 0) return root;
  return root + (parts.join('/') || '.') + (path.endsWith('/') ? '/' : '');
}
