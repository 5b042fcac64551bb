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
    const wanted = wish ? expanded(wish) : undefined;
    for (const parts of [['script', 'region'], ['script'], []] as const) {
      const found = offered.find((tag) => {
        const locale = expanded(tag);
        return (
          wanted &&
          locale?.language === wanted.language &&
          parts.every((part) => locale[part] === wanted[part])
        );
      });
      if (found) return found;
    }
  }
  return undefined;
}
