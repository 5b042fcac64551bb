import type { Layout } from '../../format/layout.ts';
import type { Question } from '../../engine/question.ts';
import type { Dimension } from '../../engine/dimension.ts';
import type { Profile } from '../../format/quiz.ts';
import { textFields, type WrittenLocale } from '../schemas/locale.ts';
import { translateLayout } from './translateLayout.ts';
import { Translator } from './Translator.ts';

/** The parts of a quiz that hold words. */
export interface Worded {
  title?: string;
  description?: string;
  dimensions: Dimension[];
  questions: Question[];
  results: (Profile & { id: string })[];
  layout?: Layout;
}

/** A quiz in another language. Only words are replaced, and nothing is moved. */
export function translate<Q extends Worded>(
  quiz: Q,
  words: WrittenLocale,
  translator = new Translator(),
): Q {
  const dimensions = translator.list(
    quiz.dimensions,
    words.dimensions,
    ['dimensions'],
    (item, own, path) => translator.fields(item, textFields.dimension, own, path),
  );
  const questions = translator.list(
    quiz.questions,
    words.questions,
    ['questions'],
    (item, own, path) => {
      const question = translator.fields(item, textFields.question, own, path);
      const options = translator.list(
        'options' in item ? item.options : [],
        own?.options,
        [...path, 'options'],
        (option, text, at) => {
          if (!text) translator.missing.push(at);
          return { ...option, text: text || option.text };
        },
      );
      return 'options' in question ? { ...question, options } : question;
    },
  );
  const results = translator.list(quiz.results, words.results, ['results'], (item, own, path) => {
    const sections = translator.list(
      item.sections ?? [],
      own?.sections,
      [...path, 'sections'],
      (section, text, at) => translator.fields(section, textFields.section, text, at),
    );
    const result = translator.fields(item, [...textFields.result, 'traits'], own, path);
    return item.sections ? { ...result, sections } : result;
  });
  const { title, description } = translator.fields<Worded, 'title' | 'description'>(
    quiz,
    textFields.quiz,
    words.quiz,
    ['quiz'],
  );
  const translated = translateLayout(quiz.layout ?? {}, words, translator);
  const layout = quiz.layout && translated;
  return { ...quiz, title, description, dimensions, questions, results, layout };
}
