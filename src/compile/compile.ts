import { matchingOf } from '../engine/matchings/all.ts';
import type { Question } from '../engine/question.ts';
import type { CompiledQuiz, Quiz, Result } from '../format/quiz.ts';
import { checkQuiz, type QuizSource } from './checkQuiz.ts';
import { compileLayout } from './compileLayout.ts';
import { byPlace, hasErrors, type Diagnostic } from './diagnostic.ts';
import type { QuizFiles } from './files/QuizFiles.ts';
import { ArtFiles } from './pictures/ArtFiles.ts';
import { allPictures } from './pictures/findPictures.ts';
import { withOptionArt } from './pictures/optionArt.ts';
import type { PictureResizer } from './pictures/PictureResizer.ts';
import { plainArt } from './pictures/plainArt.ts';
import { firstPrint, quizArt } from './pictures/quizArt.ts';
import { flatArt, glassArt } from './pictures/resultArt.ts';
import { editionOf } from './locales/editionOf.ts';
import { sceneArt, withVariantArt } from './pictures/sceneArt.ts';
import { shrinkPicture } from './pictures/shrinkPicture.ts';
import type { WrittenQuestion } from './schemas/question.ts';
import { showcaseScores } from './showcase.ts';
import { ownRangesOf, poleReachOf, statRangeOf } from './statRange.ts';
import { readTotals } from './totals/readTotals.ts';

/** What came of compiling. Nothing is `compiled` if a diagnostic is an error. */
export interface Compilation {
  compiled?: CompiledQuiz;
  diagnostics: Diagnostic[];
}

const styles = { glass: glassArt, flat: flatArt, plain: plainArt };

const titleFrom = (name: string): string =>
  name.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());

async function compileSource(source: QuizSource, resizer: PictureResizer): Promise<CompiledQuiz> {
  const { name, settings, look, layout, locales, rules, pictures } = source;
  const wantsScenes =
    look.art === 'glass' && !matchingOf(rules).isForm && !layout?.steps && !layout?.perScreen;
  const art = new ArtFiles(resizer);

  const questions: Question[] = [];
  for (const [index, question] of rules.questions.entries()) {
    const written: Pick<WrittenQuestion, 'id' | 'scene' | 'variants'> =
      source.questions[index]?.value ?? question;
    const tiles = pictures.options[index] ?? [];
    questions.push({
      ...(await withOptionArt(question, tiles, art)),
      variants: await withVariantArt(question, written.variants, art),
      image: await sceneArt(
        written,
        pictures.scenes[index],
        art,
        wantsScenes && !tiles.some(Boolean),
      ),
    });
  }

  const showcases = showcaseScores(rules);
  const results: Result[] = [];
  for (const [index, written] of rules.results.entries()) {
    const drawn = await styles[look.art](
      written,
      pictures.results[index] ?? {},
      art,
      firstPrint(source) + index,
    );
    for (const credit of drawn.credits ?? []) art.credits.add(credit);
    const result = { ...written, ...drawn, showcaseScores: showcases[index] };
    delete result.window;
    delete result.character;
    delete result.icon;
    delete result.emoji;
    delete result.colour;
    delete result.image;
    delete result.classSprite;
    delete result.partyRoleCrest;
    delete result.signatureEquipment;
    results.push(result);
  }

  const quiz: Quiz = {
    format: 1,
    name,
    title: settings.title ?? titleFrom(name),
    description: settings.description,
    version: settings.version,
    locale: settings.locale,
    language: '',
    words: {},
    look,
    layout: layout && (await compileLayout(layout, art)),
    scale: settings.scale,
    epilogue: source.epilogue,
    ...rules,
    questions,
    results,
    statRange: statRangeOf(rules, showcases),
    ownRanges: ownRangesOf(rules),
    poleReach: matchingOf(rules).isBipolar ? poleReachOf(rules) : undefined,
    art: await quizArt(source, results, art),
    credits: [...art.credits].sort(),
  };
  const others = locales.filter(({ tag }) => tag !== quiz.locale);
  const base = editionOf(quiz, quiz.locale, locales);
  return {
    quiz: base,
    translations: others.map(({ tag }) => editionOf(base, tag, locales)),
    art: art.files,
  };
}

/** What a caller that compiles again and again may add. */
export interface CompileOptions {
  /** Is told every fault but those of pictures that cannot be read, before any art is composed. */
  onChecked?(diagnostics: readonly Diagnostic[]): void;
}

/** Checks a quiz's files and composes its art. */
export async function compile(
  files: QuizFiles,
  resizer: PictureResizer,
  { onChecked }: CompileOptions = {},
): Promise<Compilation> {
  const { source, pictures, diagnostics } = checkQuiz(files);
  const totals = source && readTotals(files, source.rules, diagnostics);
  onChecked?.(diagnostics.sort(byPlace));
  const compiled = source && { ...(await compileSource(source, resizer)), totals };
  if (!source && pictures) {
    // Each is opened, so that a corrupt one is reported in the same run as the other errors.
    for (const picture of allPictures(pictures)) await shrinkPicture(resizer, picture, 64, 64);
  }
  diagnostics.sort(byPlace);
  return hasErrors(diagnostics) ? { diagnostics } : { compiled, diagnostics };
}
