import type { ReactNode } from 'react';
import type { Question } from '../../engine/question.ts';

interface Props {
  path: Question[];
  position: number;
  /** Laid over the scene. */
  children?: ReactNode;
}

/** The current scene. Its neighbours wait unseen, so that each is loaded before it fades in. */
export function SceneImages({ path, position, children }: Props): ReactNode {
  const nearby = path.slice(Math.max(0, position - 1), position + 2);
  if (!path[position]?.image) return null;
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
              data-current={question === path[position]}
            />
          ),
      )}
      {children}
    </div>
  );
}
