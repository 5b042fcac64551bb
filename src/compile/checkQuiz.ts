import { matchings } from '../engine/matchings/all.ts';
import type { Look } from '../format/look.ts';
import type { EpilogueLine } from '../format/quiz.ts';
import type { Rules } from '../engine/rules.ts';
import { checkContrast } from './checks/checkContrast.ts';
import { checkDimensions } from './checks/checkDimensions.ts';
import { checkReach } from './checks/checkReach.ts';
import { checkRelations } from './checks/checkRelations.ts';
import { checkUi } from './checks/checkUi.ts';
import { checkUnusedArt } from './checks/checkUnusedArt.ts';
import type { CompileCache } from './CompileCache.ts';
import { compileEpilogue } from './compileEpilogue.ts';
import { compileQuestions } from './compileQuestions.ts';
import { byPlace, hasErrors, type Diagnostic } from './diagnostic.ts';
import { parseFile } from './files/parseValue.ts';
import type { QuizFiles } from './files/QuizFiles.ts';
import { QuizFolder } from './files/QuizFolder.ts';
import type { Entry } from './files/readList.ts';
import { checkBaseLanguage, checkLocale } from './locales/checkLocale.ts';
import { readLocales, type Locale } from './locales/readLocales.ts';
import { findPictures, type Pictures } from './pictures/findPictures.ts';
import { matchingChecks } from './matchings/all.ts';
import { readLists } from './readLists.ts';
import type { WrittenQuestion } from './schemas/question.ts';
import type { WrittenResult } from './schemas/result.ts';
import { settingsSchema, type Settings } from './schemas/settings.ts';
import { layoutOf, lookOf, uiSchema, type WrittenLayout } from './schemas/ui.ts';

/** A checked quiz folder, before any art is composed. */
export interface QuizSource {
  /** The folder's name, made safe for a route and a path. */
  name: string;
  settings: Settings;
  look: Look;
  layout?: WrittenLayout;
  locales: Locale[];
  rules: Rules<WrittenResult>;
  epilogue?: EpilogueLine[];
  /** In the same order as in `rules`, each with its place in its file. */
  questions: Entry<WrittenQuestion>[];
  results: Entry<WrittenResult>[];
  pictures: Pictures;
}

/** What came of reading a folder. There is a `source` unless a diagnostic is an error. */
export interface Reading {
  source?: QuizSource;
  /** The picture files that were found, even in a quiz with errors. None has been opened. */
  pictures?: Pictures;
  diagnostics: Diagnostic[];
}

/** A folder of three files scores as it does in Classility, which clamps its sums. */
const bareSettings: Settings = { locale: 'en', matching: 'rules', scoreRange: [-20, 20] };

function nameOf(folder: string): string {
  const words = folder.normalize().match(/[\p{L}\p{N}_-]+/gu);
  return words?.join('-') ?? 'quiz';
}

/** Reads and checks a quiz's files, and finds every fault that it can in one pass. */
export function checkQuiz(files: QuizFiles, cache?: CompileCache): Reading {
  const diagnostics: Diagnostic[] = [];
  const folder = new QuizFolder(files, diagnostics);

  const settingsFile = folder.open('quiz.json', false);
  const written = parseFile(settingsFile, settingsSchema);
  const settings = settingsFile ? (written ?? settingsSchema.parse({})) : bareSettings;
  // Settings that cannot be read might be those of a form, which needs only its questions.
  const matching = matchings[settingsFile && !written ? 'none' : settings.matching];
  const { dimensions, questions, results, resultsFile } = readLists(
    folder,
    matching,
    settings.locale,
  );
  const checks = matchingChecks[settings.matching];

  const rules: Rules<WrittenResult> = {
    matching: settings.matching,
    scoreRange: settings.scoreRange,
    dimensions: dimensions.entries.map(({ value }) => value),
    questions: compileQuestions(questions, settings, settingsFile),
    results: results.entries.map(({ value }) => value),
  };
  const epilogue = settingsFile && compileEpilogue(settings, settingsFile, questions);
  checkRelations(results);
  checkDimensions(dimensions, settings.matching);
  if (resultsFile) checks.checkLists?.(dimensions, results, resultsFile);
  if (dimensions.isWhole && questions.isWhole) {
    checkReach(rules, dimensions.entries, results.entries, settingsFile !== undefined);
  }
  // A result that lost its conditions to an error would look like one written without any.
  if (!hasErrors(diagnostics)) checks.checkUnused(rules, results.entries);
  const uiFile = folder.open('ui.json', false, settings.locale);
  const ui = parseFile(uiFile, uiSchema);
  const look = lookOf(ui ?? {}, settings.matching);
  if (uiFile && ui) checkContrast(uiFile, ui, look);
  if (ui || !uiFile) checkUnusedArt(look, results.entries);
  const layout = ui && layoutOf(ui);
  if (uiFile && layout && questions.ids) checkUi(uiFile, layout, questions.ids, rules.questions);
  const locales = readLocales(folder, diagnostics, cache);
  if (settingsFile) checkBaseLanguage(settingsFile, settings.locale, locales);
  if (dimensions.isWhole && questions.isWhole && results.isWhole) {
    const worded = { title: nameOf(files.name), ...settings, ...rules, layout };
    for (const locale of locales) checkLocale(locale, worded, locale.tag === settings.locale);
  }
  const pictures = findPictures(
    folder,
    [...questions.entries, ...questions.broken],
    [...results.entries, ...results.broken],
    uiFile && { value: ui, file: uiFile, path: [] },
  );

  diagnostics.sort(byPlace);
  if (hasErrors(diagnostics)) return { pictures, diagnostics };
  const source = {
    name: nameOf(files.name),
    settings,
    look,
    layout,
    locales,
    rules,
    epilogue,
    questions: questions.entries,
    results: results.entries,
    pictures,
  };
  return { source, pictures, diagnostics };
}
