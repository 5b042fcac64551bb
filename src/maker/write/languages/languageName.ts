const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

/** A language's name in English, or its tag if that is no language's. */
export function languageName(tag: string): string {
  try {
    return names.of(tag.replaceAll('_', '-')) ?? tag;
  } catch {
    return tag;
  }
}
