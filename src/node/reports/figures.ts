/** A percentage. One that would round to 0 but is not says so. */
export function sayShare(share: number, digits = 2): string {
  const least = 10 ** -digits;
  return share > 0 && share < least / 2
    ? `<${least.toFixed(digits)}%`
    : `${share.toFixed(digits)}%`;
}

/** Such as "1 change" or "200,000 plays". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
