import type { ReactNode } from 'react';
import type { Audience } from '../../format/layout.ts';
import type { Answers } from '../../engine/question.ts';
import type { Quiz } from '../../format/quiz.ts';
import { Heading } from '../ui/Heading.tsx';
import { useSay } from '../useSay.ts';
import { layOutResponse } from './layOutResponse.ts';

interface Props {
  quiz: Quiz;
  answers: Answers;
  audience: Audience;
  /** With it, each answer has a button that leads back to its question. */
  onEdit?(question: string): void;
}

/** A response, laid out for one audience. */
export function ResponseView({ quiz, answers, audience, onEdit }: Props): ReactNode {
  const say = useSay();
  return layOutResponse(quiz, say, answers, audience).map(({ id, title, rows }) => (
    <div key={id} className="og-part">
      {title && (
        <Heading depth={1} className="og-part-title">
          {title}
        </Heading>
      )}
      <dl>
        {rows.map(({ question, label, texts }) => (
          <div key={question.id} className="og-row">
            <dt>{label}</dt>
            {/* Only what the player wrote may run another way than the quiz. */}
            <dd
              dir={question.type === 'text' && texts.length > 0 ? 'auto' : undefined}
              data-blank={texts.length === 0}
            >
              {texts.length > 0 ? texts.join('\n') : say('review.blank')}
            </dd>
            {onEdit && (
              <dd className="og-row-edit">
                <button
                  type="button"
                  className="og-link"
                  aria-label={say('review.editOne', { label })}
                  onClick={() => onEdit(question.id)}
                >
                  {say('review.edit')}
                </button>
              </dd>
            )}
          </div>
        ))}
      </dl>
    </div>
  ));
}
