import type { ReactNode } from 'react';
import type { Answer } from '../../engine/question.ts';
import type { Choice } from '../question/choiceType.ts';

/** What a choice shows inside its button, or beside its radio or checkbox. */
export function ChoiceLabel({ choice }: { choice: Choice<Answer> }): ReactNode {
  return <span>{choice.text}</span>;
}
