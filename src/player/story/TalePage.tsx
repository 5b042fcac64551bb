import type { ReactNode } from 'react';
import type { Quiz } from '../../format/quiz.ts';
import { useSay } from '../useSay.ts';
import type { Ending } from './ending.ts';

interface Props {
  quiz: Quiz;
  ending: Ending;
  heading: ReactNode;
  /** Goes under the oath. */
  children?: ReactNode;
  /** Whether it is to be drawn as a picture, where `::first-letter` is lost. */
  isPicture?: boolean;
}

/** Only alphabets with capitals have a drop cap, and only a passage long enough to wrap round it. */
const initialOf = (text: string): string | undefined => /^\p{Lu}\p{M}*(?=.{60})/u.exec(text)?.[0];

/** A tale as a page of a book: a plate, the oath and its reply, and the epilogue. It is sized in ems. */
export function TalePage({ quiz, ending, heading, children, isPicture }: Props): ReactNode {
  const say = useSay();
  const { image, oath, replies, epilogue } = ending;
  return (
    <div className="og-tale-page" data-scheme={quiz.look.theme.scheme}>
      <div className="og-tale-frame">
        {image && <img src={image} alt="" className="og-tale-plate" />}
        {heading}
        {oath && (
          <blockquote className="og-tale-oath">
            <p>{say('tale.quoted', { oath })}</p>
          </blockquote>
        )}
        {children}
        {replies.map((reply, index) => (
          <p key={index} className="og-tale-reply">
            {reply}
          </p>
        ))}
        {epilogue.length > 0 && (oath ?? replies[0]) && <div className="og-tale-rule" />}
        {epilogue.map(({ id, text }, index) => {
          const initial = index === 0 ? initialOf(text) : undefined;
          return initial && isPicture ? (
            <p key={id} className="og-tale-line">
              <span className="og-tale-initial">{initial}</span>
              {text.slice(initial.length)}
            </p>
          ) : (
            <p key={id} className="og-tale-line" data-initial={initial && ''}>
              {text}
            </p>
          );
        })}
        <p className="og-tale-end">{say('tale.end')}</p>
      </div>
    </div>
  );
}
