import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { quizFolder } from './support/quizFolder.ts';
import { compileQuiz } from '../src/node/compileQuiz.ts';
import { Quiz } from '../src/player/library/Quiz.tsx';
import { QuizResponse } from '../src/player/library/QuizResponse.tsx';

test.each([
  ['fa', 'rtl'],
  ['en', 'ltr'],
])('a quiz in %s and its response run %s, whichever way the host does', async (locale, dir) => {
  const { compiled } = await compileQuiz(quizFolder({ 'quiz.json': { title: 'Small', locale } }));
  const { quiz } = compiled;
  for (const element of [<Quiz quiz={quiz} />, <QuizResponse quiz={quiz} answers={{}} />])
    expect(renderToString(element)).toContain(
      `<div lang="${locale}" dir="${dir}" class="og-frame"`,
    );
});
