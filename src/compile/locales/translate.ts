import type { Layout } from '../../format/layout.ts';
import type { Question, ScalePoint } from '../../engine/question.ts';
import type { Dimension } from '../../engine/dimension.ts';
import type { EpilogueLine, Profile, Relation } from '../../format/quiz.ts';
import { matchingOf } from '../../engine/matchings/all.ts';
import type { MatchingName } from '../../engine/rules.ts';
import type { Path } from '../files/JsonFile.ts';
import { dimensionOfResult } from '../matchings/votes.ts';
import { textFields, type WrittenLocale } from '../schemas/locale.ts';
import { translateLayout } from './translateLayout.ts';
import { Translator } from './Translator.ts';

/** The parts of a quiz that hold words. */
export interface Worded {
  title?: string;
  description?: string;
  matching: MatchingName;
  scale?: ScalePoint[];
  dimensions: Dimension[];
  questions: Question[];
  results: (Profile & { id: string })[];
  layout?: Layout;
  epilogue?: EpilogueLine[];
}

/** Labels go by their point, so no language can turn a scale round. */
function translateScale(
  scale: ScalePoint[] | undefined,
  labels: Record<string, string> | undefined,
  path: Path,
  translator: Translator,
): ScalePoint[] | undefined {
  const points = (scale ?? []).map((point, index) => ({ id: String(index + 1), point }));
  const translated = translator.list(points, labels, path, ({ id, point }, label, at) => {
    if (!label) translator.missing.push(at);
    return { id, point: { ...point, label: label || point.label } };
  });
  return scale && translated.map(({ point }) => point);
}

/** An ally or a rival goes by the result that it names. */
function translateRelations(
  relations: Relation[] | undefined,
  words: Record<string, string> | undefined,
  path: Path,
  translator: Translator,
): Relation[] | undefined {
  const named = (relations ?? []).map(({ result, text }) => ({ id: result, text }));
  const translated = translator.lines(named, 'text', words, path);
  return relations && translated.map(({ id, text }) => ({ result: id, text }));
}

/** A quiz in another language. Only words are replaced, and nothing is moved. */
export function translate<Q extends Worded>(
  quiz: Q,
  words: WrittenLocale,
  translator = new Translator(),
): Q {
  const written = matchingOf(quiz).scoresResults ? [] : quiz.dimensions;
  const dimensions = translator.list(
    written,
    words.dimensions,
    ['dimensions'],
    (item, own, path) => {
      const bands = translator.list(
        item.bands ?? [],
        own?.bands,
        [...path, 'bands'],
        (band, text, at) => translator.fields(band, textFields.section, text, at),
      );
      const dimension = translator.fields(item, textFields.dimension, own, path);
      return item.bands ? { ...dimension, bands } : dimension;
    },
  );
  const scale = translateScale(quiz.scale, words.scale, ['scale'], translator);
  const questions = translator.list(
    quiz.questions,
    words.questions,
    ['questions'],
    (item, own, path) => {
      const question = translator.fields(item, textFields.question, own, path);
      const variants = translator.lines(item.variants ?? [], 'prompt', own?.variants, [
        ...path,
        'variants',
      ]);
      if (item.variants) question.variants = variants;
      const offered = 'options' in item ? item.options : [];
      const worded = translator.lines(offered, 'text', own?.options, [...path, 'options']);
      const options = translator.lines(worded, 'reply', own?.replies, [...path, 'replies']);
      if (question.type === 'likert' && question.scale) {
        const isShared =
          !own?.scale && JSON.stringify(question.scale) === JSON.stringify(quiz.scale);
        const at = [...path, 'scale'];
        return {
          ...question,
          scale: isShared ? scale : translateScale(question.scale, own?.scale, at, translator),
        };
      }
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
    for (const field of ['allies', 'rivals'] as const) {
      const relations = translateRelations(item[field], own?.[field], [...path, field], translator);
      if (relations) result[field] = relations;
    }
    return item.sections ? { ...result, sections } : result;
  });
  const { title, description } = translator.fields<Worded, 'title' | 'description'>(
    quiz,
    textFields.quiz,
    words.quiz,
    ['quiz'],
  );
  const epilogue = translator.lines(quiz.epilogue ?? [], 'text', words.epilogue, ['epilogue']);
  const translated = translateLayout(quiz.layout ?? {}, words, translator);
  const layout = quiz.layout && translated;
  return {
    ...quiz,
    title,
    description,
    scale,
    dimensions: matchingOf(quiz).scoresResults ? results.map(dimensionOfResult) : dimensions,
    questions,
    results,
    layout,
    epilogue: quiz.epilogue && epilogue,
  };
}
