// The entry of `oathglass`: the rules of a compiled quiz, for a browser or for Node.
export { answerFault } from './engine/answerFault.ts';
export { countedAnswers, shownQuestions } from './engine/branching.ts';
export type { ShowIf } from './engine/showIf.ts';
export type { Condition } from './engine/conditions.ts';
export type { Layout } from './format/layout.ts';
export { evaluate, match } from './engine/match.ts';
export type { Outcome, Via } from './engine/outcome.ts';
export type { Answer, Answers, Option, Question } from './engine/question.ts';
export type { Dimension, Scores } from './engine/dimension.ts';
export type { Quiz, Result } from './format/quiz.ts';
export type { Rules } from './engine/rules.ts';
export { scoreAnswers } from './engine/scores.ts';
export { speaker } from './words/speaker.ts';
export type { Phrase, Say } from './words/say.ts';
