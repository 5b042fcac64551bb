const ones = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

/** A card's number as a tarot deck prints it: 0, then Roman numerals while they stay short. */
export function numeral(index: number): string {
  return index === 0 || index >= 40 ? String(index) : 'X'.repeat(index / 10) + ones[index % 10];
}
