// The entry of `oathglass`: the rules of a compiled quiz, for a browser or for Node.
export { answerFault } from './answerFault.ts';
export { countedAnswers, shownQuestions, type ShowIf } from './branching.ts';
export type { Condition } from './conditions.ts';
export type { Layout } from './layout.ts';
export { evaluate, match, type Outcome, type Via } from './match.ts';
export type { Answer, Answers, Option, Question } from './question.ts';
export type { Dimension, Quiz, Result, Rules, Scores } from './quiz.ts';
export { scoreAnswers } from './scores.ts';
export { speaker } from './words/speaker.ts';
export type { Phrase, Say } from './words/say.ts';
