import type { Browser } from 'playwright-core';
import type { Quiz } from '../../src/format/quiz.ts';

/** What each part of the site's benchmark is handed. */
export interface ServedSite {
  browser: Browser;
  url: string;
  /** The quiz on the landing page. */
  quiz: Quiz;
}
