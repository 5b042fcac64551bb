import type { Answers } from '../../engine/question.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';
import { downloadFile } from '../ui/downloadFile.ts';
import { layOutResponse } from './layOutResponse.ts';

/** Saves a response as JSON: in words for a person to read, then by question id for a program. */
export function downloadResponse(quiz: Quiz, say: Say, answers: Answers): void {
  const { name, title, version, locale } = quiz;
  const review = layOutResponse(quiz, say, answers, 'respondent').flatMap(({ rows }) =>
    rows.map(({ question, texts }) => ({
      question: question.prompt,
      answer: texts.join('; ') || null,
    })),
  );
  const text = JSON.stringify(
    { format: 1, name, title, version, locale, review, answers },
    null,
    2,
  );
  downloadFile(new File([`${text}\n`], `${name}-answers.json`, { type: 'application/json' }));
}
