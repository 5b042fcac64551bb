const languageOf = (tag: string): string | undefined => tag.toLowerCase().split(/[-_]/)[0];

function expanded(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-')).maximize();
  } catch {
    return undefined;
  }
}

/** The offered language that best suits the first wish that any of them suits at all. */
export function chooseLocale(
  offered: readonly string[],
  wishes: readonly (string | null | undefined)[],
): string | undefined {
  for (const wish of wishes) {
    const near = wish ? offered.filter((tag) => languageOf(tag) === languageOf(wish)) : [];
    // Intl is slow to start, and this runs before the first paint.
    const wanted = near.length > 1 && expanded(wish ?? '');
    const sharing = (...parts: ('script' | 'region')[]): string | undefined =>
      wanted
        ? near.find((tag) => parts.every((part) => expanded(tag)?.[part] === wanted[part]))
        : undefined;
    if (near[0]) return sharing('script', 'region') ?? sharing('script') ?? near[0];
  }
  return undefined;
}
