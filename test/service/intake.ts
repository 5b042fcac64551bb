import type { CompiledQuiz, Quiz } from '../../src/format/quiz.ts';
import { compileQuiz } from '../../src/node/compileQuiz.ts';
import { join } from 'node:path';
import { temporaryFolder, type FolderFiles } from '../support/quizFolder.ts';

const option = (id: string, text: string, nerve = 0): object => ({ id, text, weights: { nerve } });

/** A scored form with every type of question, and a branch inside a branch. */
const questions: object[] = [
  { id: 'name', type: 'text', prompt: 'Name?', required: true, maxLength: 40 },
  { id: 'road', prompt: 'Road?', options: [option('low', 'Low road'), option('high', 'Pass', 2)] },
  {
    id: 'hurt',
    type: 'boolean',
    prompt: 'Hurt?',
    showIf: { type: 'equals', question: 'road', value: 'high' },
  },
  {
    id: 'wounds',
    type: 'number',
    prompt: 'Wounds?',
    required: true,
    min: -5,
    max: 9,
    integer: true,
    showIf: { type: 'equals', question: 'hurt', value: true },
  },
  {
    id: 'kit',
    type: 'multi',
    prompt: '=Kit?',
    max: 2,
    options: [option('rope', 'Rope'), option('salt', '@Salt'), option('lamp', 'Lamp')],
  },
  { id: 'day', type: 'date', prompt: 'Day?', min: '2000-01-01' },
  { id: 'mood', type: 'likert', prompt: 'Glad?', required: false, weights: { nerve: 0.25 } },
];

/** Answers that finish the form as `bold`. */
export const finished = { name: 'Ada', road: 1, hurt: true, wounds: 2 };

/** Writes the form into a folder named `intake`. */
export function intakeFolder(version?: string, files: FolderFiles = {}): string {
  const all = {
    'quiz.json': { title: 'Intake', version },
    'ui.json': { art: 'flat' },
    'dimensions.json': [{ id: 'nerve', label: 'Nerve', left: 'Shy', right: 'Bold' }],
    'questions.json': questions,
    'results.json': [
      { id: 'bold', title: 'The Bold', conditions: [{ type: 'min', dim: 'nerve', value: 1 }] },
      { id: 'shy', title: 'The Shy', isFallback: true },
    ],
    ...files,
  };
  const inside = Object.entries(all).map(([path, content]) => [`intake/${path}`, content]);
  return join(temporaryFolder(Object.fromEntries(inside)), 'intake');
}

/** The form, compiled. */
export async function intake(version?: string, files?: FolderFiles): Promise<CompiledQuiz> {
  const { compiled, diagnostics } = await compileQuiz(intakeFolder(version, files));
  if (!compiled) throw new Error(JSON.stringify(diagnostics));
  return compiled;
}

/** Files that make it another form, with one question. */
export const rewritten: FolderFiles = {
  'questions.json': [
    { id: 'door', prompt: 'Door?', options: [option('no', 'Shut'), option('yes', 'Open', 2)] },
  ],
};

let first: Quiz | undefined;

/** Version 1, compiled once. */
export async function firstVersion(): Promise<Quiz> {
  return (first ??= (await intake('1')).quiz);
}
