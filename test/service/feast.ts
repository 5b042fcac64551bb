import { join } from 'node:path';
import type { Quiz } from '../../src/format/quiz.ts';
import { compileQuiz } from '../../src/node/compileQuiz.ts';
import { fixedSource, type QuizSource } from '../../src/server/quizzes/sources.ts';

/** How one edition of the feast differs from the first. */
export interface Changes {
  version?: string;
  dishes?: string[];
  mostChairs?: number;
  asksName?: boolean;
  /** Whether the first question has new words, and the old ones in `formerly`. */
  isReworded?: boolean;
}

/** The dishes of the first edition, in the other order. */
export const reordered: string[] = ['Pie', 'Soup'];

/** The files of a small form in English and Chinese, by their paths inside a folder `feast`. */
export function feastFiles(changes: Changes): Record<string, object> {
  const { version, dishes = ['Soup', 'Pie'], mostChairs: max = 4, asksName } = changes;
  const options = dishes.map((text) => ({ id: text.toLowerCase(), text }));
  const rewording = changes.isReworded && {
    prompt: 'Which dish?',
    formerly: [{ prompt: 'Dish?' }],
  };
  const files = {
    'quiz.json': { title: 'Feast', matching: 'none', version },
    'ui.json': { art: 'flat' },
    'questions.json': [
      { id: 'dish', prompt: 'Dish?', options, ...rewording },
      { id: 'chairs', type: 'number', prompt: 'Chairs?', required: false, max },
      ...(asksName ? [{ id: 'name', type: 'text', prompt: 'Name?', required: true }] : []),
    ],
    'locales/zh-CN.json': {
      quiz: { title: '宴席' },
      questions: {
        dish: { prompt: '吃什么？', options: { soup: '汤', pie: '馅饼' } },
        chairs: { prompt: '几个座位？' },
      },
    },
  };
  return Object.fromEntries(Object.entries(files).map(([path, each]) => [`feast/${path}`, each]));
}

/** Compiles the feast that was written under a folder. */
export async function compileFeast(parent: string): Promise<Quiz> {
  const { compiled, diagnostics } = await compileQuiz(join(parent, 'feast'));
  if (!compiled) throw new Error(JSON.stringify(diagnostics));
  return compiled.quiz;
}

/** Quiz folders that can be replaced, as they are when a service is deployed again. */
export function redeployable(quizzes: Quiz[]): QuizSource & { deploy(next: Quiz[]): void } {
  let source = fixedSource(quizzes);
  return {
    forms: [],
    latest: (name) => source.latest(name),
    read: (name, version) => source.read(name, version),
    deploy: (next) => void (source = fixedSource(next)),
  };
}
