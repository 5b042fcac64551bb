/** A template or a finished quiz that the maker offers to start from. */
export interface BundledQuiz {
  /** The name of its folder. */
  name: string;
  title: string;
  description?: string;
  /** The address of a picture that stands for it. */
  picture: string;
}

/** What comes with the maker. As it is stored, its addresses are relative to the maker's page. */
export interface Bundled {
  templates: BundledQuiz[];
  quizzes: BundledQuiz[];
  /** Example spreadsheets. A `name` is that of the file, extension and all. */
  sheets: { name: string; address: string }[];
}

/** Where the maker finds what comes with it, relative to its page. */
export const bundledPaths = {
  list: 'bundled/list.json',
  quiz: (name: string): string => `bundled/quizzes/${name}.json`,
  /** A font for the pictures of links, by the name that a `Platform` is asked for. */
  font: (file: string): string => `fonts/${file.split('/').at(-1)}`,
  shell: 'shell/files.json',
};
