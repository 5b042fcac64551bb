import type { ReactNode } from 'react';
import type { Question } from '../../engine/question.ts';
import { sceneDependsOn } from '../question/sceneDependsOn.ts';

interface Props {
  path: Question[];
  position: number;
  /** Whether the question at that position has an answer. */
  isAnswered: boolean;
  /** Laid over the scene. */
  children?: ReactNode;
}

/** The current scene. Its neighbours wait unseen, so that each is loaded before it fades in. */
export function SceneImages({ path, position, isAnswered, children }: Props): ReactNode {
  const [current, next] = path.slice(position);
  if (!current?.image) return null;
  // Loading a scene that the answer may replace would cost two pictures for one.
  const isNextKnown = isAnswered || !next || !sceneDependsOn(next, current);
  const nearby = path.slice(Math.max(0, position - 1), position + (isNextKnown ? 2 : 1));
  return (
    <div className="og-scenes">
      {nearby.map(
        (question) =>
          question.image && (
            <img
              key={question.id}
              src={question.image}
              alt=""
              decoding="async"
              data-current={question === current}
            />
          ),
      )}
      {children}
    </div>
  );
}
