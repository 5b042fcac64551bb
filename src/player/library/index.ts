// The entry of `oathglass/react`.
export type { Audience } from '../../format/layout.ts';
export type { Answer, Answers, Question } from '../../engine/question.ts';
export type { Quiz as CompiledQuiz, Result } from '../../format/quiz.ts';
export type { FieldProps, Widgets } from '../widgets/fieldProps.ts';
export type { ThemeTokens } from './ThemedContainer.tsx';
export type { Completion, QuizOptions } from './publicTypes.ts';
export { Quiz, type QuizProps } from './Quiz.tsx';
export { QuizResponse, type QuizResponseProps } from './QuizResponse.tsx';
export { useQuiz, type QuizState, type ReadyQuiz } from './useQuiz.ts';
