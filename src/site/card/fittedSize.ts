/**
 * A font size, in hundredths of the card's width, at which a text fits one line or, if that would
 * make it much smaller, two. It goes by the characters, so page and picture agree without measuring.
 */
export function fittedSize(text: string, largest: number, averageWidth: number): string {
  const ems = [...text].reduce((sum, character) => {
    if (character > '\u2DFF' || /[MWmw@]/.test(character))
      return sum + Math.max(1, averageWidth * 1.5);
    return sum + averageWidth * (/\p{Lu}/u.test(character) ? 1.25 : 1);
  }, 0);
  const onOneLine = Math.min(largest, 84 / ems);
  const onTwoLines = Math.max(largest * 0.45, Math.min(largest * 0.66, 150 / ems));
  const size = onOneLine >= largest * 0.5 ? onOneLine : onTwoLines;
  return `${size.toFixed(2)}cqw`;
}
