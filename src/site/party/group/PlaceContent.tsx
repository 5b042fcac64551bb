import type { CSSProperties, ReactNode } from 'react';
import { emsOf } from '../../layout/emsOf.ts';
import { useQuiz } from '../../loadedQuiz.ts';
import type { Seat } from '../members.ts';

/** Lets the style sheet shrink a text to fit its place. */
function Fitted({ text, className }: { text: string; className: string }): ReactNode {
  const { displayFont } = useQuiz().quiz.look.theme;
  return (
    <bdi
      dir="auto"
      className={className}
      style={{ '--ems': emsOf(text, displayFont) } as CSSProperties}
    >
      {text}
    </bdi>
  );
}

/** A member's portrait, with their name and their result under it. */
export function MemberPlace({ seat: { name, result } }: { seat: Seat }): ReactNode {
  return (
    <>
      <span className="place-art" data-bleed={result?.isFullBleed}>
        {result && <img src={result.art.portrait} alt="" />}
      </span>
      <span className="place-plate">
        <Fitted text={name} className="place-name" />{' '}
        {result && result.title !== name && <Fitted text={result.title} className="place-title" />}
      </span>
    </>
  );
}

/** The next friend's place. On the page it is a button, and in a saved picture an invitation. */
export function NextPlace({ onAdd }: { onAdd?: () => void }): ReactNode {
  const { say } = useQuiz();
  const content = (
    <>
      <span className="place-art">
        <span className="place-plus" />
      </span>
      <span className="place-plate">
        <span className="place-invite">{say(onAdd ? 'party.next' : 'party.invite')}</span>
      </span>
    </>
  );
  return onAdd ? (
    <button type="button" className="place-next" onClick={onAdd}>
      {content}
    </button>
  ) : (
    <span className="place-next">{content}</span>
  );
}
