/** A text with its first letter in upper case. */
export function capitalised(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}
