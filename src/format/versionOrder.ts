const compare = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** Orders versions as people number them: 10 above 9, 1.10 above 1.9, and 2.0 above 2.0-beta. */
export function isHigher(version: string, other: string): boolean {
  const [[release = '', tag], [otherRelease = '', otherTag]] = [
    version.split(/-(?=[a-z])(.*)/i),
    other.split(/-(?=[a-z])(.*)/i),
  ];
  const order = compare(release, otherRelease);
  if (order !== 0) return order > 0;
  return otherTag !== undefined && (tag === undefined || compare(tag, otherTag) > 0);
}

/**
 * Whether a version is plainly older than another. It may ask the same, but it scores by rules that
 * have been replaced, so it does not stand in for a version that the service has yet to get.
 */
export function precedes(version: string, other: string): boolean {
  const areNumbered = [version, other].every((each) => /^v?\d/.test(each));
  return areNumbered && isHigher(other, version);
}
