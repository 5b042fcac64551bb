/** A file's name as Windows and macOS compare it. */
export function foldedName(name: string): string {
  return name.normalize().toLowerCase();
}
