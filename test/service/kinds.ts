import { join } from 'node:path';
import type { CompiledQuiz } from '../../src/format/quiz.ts';
import { compileQuiz } from '../../src/node/compileQuiz.ts';
import { temporaryFolder, type FolderFiles } from '../support/quizFolder.ts';

const scale = ['Never', 'Sometimes', 'Always'].map((label, value) => ({ label, value }));
const bands = [
  { id: 'low', title: 'Indoors' },
  { id: 'high', from: 60, title: 'Outdoors' },
];
const walks = {
  'dimensions.json': [{ id: 'air', label: 'Fresh air', percent: true, bands }],
  'questions.json': [
    { id: 'walk', type: 'likert', prompt: 'I walk.', scale, weights: { air: 1 } },
    {
      id: 'pack',
      type: 'multi',
      prompt: 'Pack?',
      min: 2,
      options: [
        { text: 'Map', weights: { air: 1 } },
        { text: 'Hat', weights: { air: 1 } },
        { text: 'Nothing', exclusive: true },
      ],
    },
  ],
};

const kinds = {
  votes: {
    'questions.json': [
      {
        id: 'pet',
        prompt: 'Pet?',
        options: ['cat', 'dog'].map((result) => ({ text: result, result })),
      },
    ],
    'results.json': [
      { id: 'cat', title: 'Cat' },
      { id: 'dog', title: 'Dog' },
    ],
  },
  profile: {
    ...walks,
    'results.json': [
      { id: 'cat', title: 'Cat', profile: { air: 10 } },
      { id: 'dog', title: 'Dog', profile: { air: 90 } },
    ],
  },
  traits: walks,
};

/** A tiny quiz of one kind, named after it. `edit` changes the text of its files. */
export async function quizOfKind(
  kind: keyof typeof kinds,
  edit = (text: string): string => text,
): Promise<CompiledQuiz> {
  const files: FolderFiles = {
    'quiz.json': { matching: kind, version: '1' },
    'ui.json': { art: 'flat' },
    ...kinds[kind],
  };
  const texts = Object.entries(files).map(([path, value]) => [
    `${kind}/${path}`,
    edit(JSON.stringify(value)),
  ]);
  const { compiled, diagnostics } = await compileQuiz(
    join(temporaryFolder(Object.fromEntries(texts)), kind),
  );
  if (!compiled) throw new Error(JSON.stringify(diagnostics));
  return compiled;
}
