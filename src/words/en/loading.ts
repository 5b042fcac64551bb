/** What a page says before any quiz has loaded, and so before it has a language. */
export const loadingWords = {
  'failed.title': 'This page did not load',
  'failed.text': 'Check your connection, then try again.',
  'failed.retry': 'Try again',
  loading: 'Loading…',
};
