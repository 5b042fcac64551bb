import { bundledPaths, type Bundled, type BundledQuiz } from '../../format/bundled.ts';
import { fetchBundled, makerAddress } from './fetchBundled.ts';

const located = (quiz: BundledQuiz): BundledQuiz => ({
  ...quiz,
  picture: makerAddress(quiz.picture),
});

/** The templates, quizzes and example sheets that come with the maker. */
export async function listBundled(): Promise<Bundled> {
  const { templates, quizzes, sheets } = await fetchBundled<Bundled>(bundledPaths.list);
  return {
    templates: templates.map(located),
    quizzes: quizzes.map(located),
    sheets: sheets.map((sheet) => ({ ...sheet, address: makerAddress(sheet.address) })),
  };
}
