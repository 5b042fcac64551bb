import type { ReactNode, SyntheticEvent } from 'react';
import type { Answer } from '../../engine/question.ts';
import type { Choice } from '../question/choiceType.ts';

/** A picture fills its square tile, unless that would cut off much of it. */
function fit({ currentTarget: picture }: SyntheticEvent<HTMLImageElement>): void {
  const ratio = picture.naturalWidth / picture.naturalHeight;
  picture.dataset.fit = ratio > 0.85 && ratio < 1.55 ? 'cover' : 'contain';
}

/** What a choice shows inside its button, or beside its radio or checkbox. The text names the picture. */
export function ChoiceLabel({ choice }: { choice: Choice<Answer> }): ReactNode {
  return (
    <>
      {choice.image && <img src={choice.image} alt="" draggable={false} onLoad={fit} />}
      <span className="og-choice-text">{choice.text}</span>
    </>
  );
}
