import { createContext, type Context } from 'react';

/** True while a question is fading in or out, when an answer to it would be ignored. */
export const QuestionFadingContext: Context<boolean> = createContext(false);
