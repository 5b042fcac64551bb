/**
 * A font size, in hundredths of the card's width, at which a text fits a number of lines. It is
 * worked out from the characters, so the page and the exported picture agree without measuring.
 */
export function fittedSize(text: string, largest: number, averageWidth: number, lines = 1): string {
  const ems = [...text].reduce((sum, character) => {
    if (character > '\u2DFF' || /[MWmw@]/.test(character))
      return sum + Math.max(1, averageWidth * 1.5);
    return sum + averageWidth * (/\p{Lu}/u.test(character) ? 1.25 : 1);
  }, 0);
  const size = Math.max(largest * 0.4, Math.min(largest, (84 * lines) / ems));
  return `${size.toFixed(2)}cqw`;
}
