/** A percentage. One that would round to 0 but is not says so. */
export function sayShare(share: number, digits = 2): string {
  const least = 10 ** -digits;
  return share > 0 && share < least / 2
    ? `<${least.toFixed(digits)}%`
    : `${share.toFixed(digits)}%`;
}

/** Such as "1 person" or "2,800 people". */
export function people(count: number): string {
  return count === 1 ? '1 person' : `${count.toLocaleString('en')} people`;
}

/** An alpha or a correlation, or a dash if it is undefined. */
export function sayCoefficient(value: number | null | undefined): string {
  return value?.toFixed(2) ?? '–';
}

/** The interval of a share, in percent. */
export function sayInterval(interval: readonly number[], digits = 1): string {
  return interval.map((end) => end.toFixed(digits)).join('–');
}
