/** What a built site holds. It stands in the page itself, so the shell needs no request to read it. */
export interface SiteManifest {
  title: string;
  /** The name of the quiz that the plain routes serve. */
  default: string;
  quizzes: ListedQuiz[];
}

/** One quiz of a site. */
export interface ListedQuiz {
  name: string;
  /** Its compiled JSON, relative to the page. */
  data: string;
}

/** The id of the script element that holds the manifest. */
export const manifestElement = 'site-manifest';
