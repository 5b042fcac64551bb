import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Rules } from '../engine/quiz.ts';
import { checkCodes } from './checks/checkCodes.ts';
import { checkReach } from './checks/checkReach.ts';
import { compileQuestions } from './compileQuestions.ts';
import { hasErrors, type Diagnostic } from './diagnostic.ts';
import { JsonFile } from './files/JsonFile.ts';
import { parseValue } from './files/parseValue.ts';
import { readList, type Entry } from './files/readList.ts';
import { findPictures, type Pictures } from './pictures/findPictures.ts';
import { dimensionSchema } from './schemas/dimension.ts';
import { questionSchema, type WrittenQuestion } from './schemas/question.ts';
import { resultSchema, type WrittenResult } from './schemas/result.ts';
import { settingsSchema, type Settings } from './schemas/settings.ts';

/** A checked quiz folder, before any art is composed. */
export interface QuizSource {
  /** The folder's name, made safe for a route and a path. */
  name: string;
  settings: Settings;
  rules: Rules<WrittenResult>;
  /** In the same order as in `rules`, each with its place in its file. */
  questions: Entry<WrittenQuestion>[];
  results: Entry<WrittenResult>[];
  pictures: Pictures;
}

/** What came of reading a folder. There is a `source` unless a diagnostic is an error. */
export interface Reading {
  source?: QuizSource;
  diagnostics: Diagnostic[];
}

/** A folder of three files scores as it does in Classility, which clamps its sums. */
const bareSettings: Settings = { locale: 'en', matching: 'rules', scoreRange: [-20, 20] };

function nameOf(folder: string): string {
  const words = basename(resolve(folder))
    .normalize()
    .match(/[\p{L}\p{N}_-]+/gu);
  return words?.join('-') ?? 'quiz';
}

/** Reads and checks a quiz folder, and finds every fault that it can in one pass. */
export function readQuiz(folder: string): Reading {
  const diagnostics: Diagnostic[] = [];
  if (!existsSync(folder) || !statSync(folder).isDirectory()) {
    const suggestion = 'name the folder that holds questions.json';
    const message = 'there is no such folder';
    return {
      diagnostics: [{ severity: 'error', file: folder, line: 1, column: 1, message, suggestion }],
    };
  }
  const open = (name: string): JsonFile => new JsonFile(join(folder, `${name}.json`), diagnostics);
  const has = (name: string): boolean => existsSync(join(folder, `${name}.json`));

  const settingsFile = has('quiz') ? open('quiz') : undefined;
  const written =
    settingsFile?.value === undefined ? undefined : parseValue(settingsFile, [], settingsSchema);
  const settings = settingsFile ? (written ?? settingsSchema.parse({})) : bareSettings;
  const isForm = settings.matching === 'none';
  const empty = { entries: [], ids: [], isWhole: true };

  const dimensions =
    isForm && !has('dimensions')
      ? empty
      : readList(open('dimensions'), 'dimensions', dimensionSchema, isForm);
  const questions = readList(open('questions'), 'questions', questionSchema(dimensions.ids));
  const resultsFile = isForm && !has('results') ? undefined : open('results');
  const results = resultsFile
    ? readList(resultsFile, 'results', resultSchema(dimensions.ids), isForm)
    : empty;

  const rules: Rules<WrittenResult> = {
    matching: settings.matching,
    scoreRange: settings.scoreRange,
    dimensions: dimensions.entries.map(({ value }) => value),
    questions: compileQuestions(questions),
    results: results.entries.map(({ value }) => value),
  };
  if (settings.matching === 'code' && resultsFile) checkCodes(dimensions, results, resultsFile);
  if (dimensions.isWhole && questions.isWhole) {
    checkReach(rules, dimensions.entries, results.entries, settingsFile !== undefined);
  }
  const pictures = findPictures(folder, questions.entries, results.entries);

  if (hasErrors(diagnostics)) return { diagnostics };
  const source = {
    name: nameOf(folder),
    settings,
    rules,
    questions: questions.entries,
    results: results.entries,
    pictures,
  };
  return { source, diagnostics };
}
