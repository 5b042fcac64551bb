const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits in a run of ten, from 0 to 9. Some runs follow one another. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (isDigit(code - before - 1)) before++;
  return before % 10;
}

/** Text with the digits of any script as ASCII digits, and without invisible direction marks. */
export function withAsciiDigits(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)))
    .replace(/[〇零一二三四五六七八九]/g, (digit) =>
      String('一二三四五六七八九'.indexOf(digit) + 1),
    )
    .replace(/[−–－]/g, '-');
}

/** How to read a number such as `1,500`, in which one mark could be either kind. */
export interface NumberContext {
  /** The language that the writer was reading. */
  locale: string;
  /** Whether only a whole number makes sense. */
  isWhole?: boolean;
}

/** A sign, then digits that one kind of mark may group in threes (or in India, twos), then decimals. */
const layouts = [
  /^([-+]?\d*)()(?:([.,٫])(\d*))?$/,
  /^([-+]?[1-9]\d{0,2}([.,'])(?:\d{3}\2|\d\d\2)*\d{3})(?:(?!\2)([.,٫])(\d*))?$/,
];

/** The number that a person typed, or nothing if the text is none or could be either of two. */
export function readNumber(text: string, { locale, isWhole }: NumberContext): number | undefined {
  const plain = withAsciiDigits(text)
    .trim()
    .replace('＋', '+')
    .replace(/[．。]/g, '.')
    .replace(/[，،]/g, ',')
    .replace(/[\s’٬]/g, "'");
  const [ungrouped, grouped] = layouts.map((layout) => {
    const [, whole, , , decimals = ''] = layout.exec(plain) ?? [];
    const value = Number(`${whole?.replace(/[.,']/g, '')}.${decimals}`);
    return Number.isFinite(value) ? value : undefined;
  });
  if (ungrouped === undefined || grouped === undefined) return ungrouped ?? grouped;

  // Where the language writes a decimal point, a point can be nothing else.
  if (plain.includes('.') && !(0.5).toLocaleString(locale).includes(',')) return ungrouped;
  return isWhole ? grouped : undefined;
}
