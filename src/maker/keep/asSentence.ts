/** A message that was worded for a terminal, as a sentence for a page. */
export function asSentence(message: string): string {
  return message
    .replace(/`([^`]*)`/g, '“$1”')
    .replace(/^./, (first) => first.toUpperCase())
    .replace(/(?<![.?!])$/, '.');
}
