import type { ReactNode } from 'react';
import type { Quiz } from '../../engine/quiz.ts';

/** The portal on the landing page. Its leaves swing inwards when an ancestor is `data-opening`. */
export function Door({ art }: Pick<Quiz, 'art'>): ReactNode {
  if (!art.doorLeaf) return null;
  return (
    <span className="door">
      <span className="door-way">
        <img src={art.doorLeaf} alt="" className="door-leaf" />
        <img src={art.doorLeaf} alt="" className="door-leaf" />
      </span>
      <img
        src={art.doorFrame}
        alt=""
        width={600}
        height={860}
        fetchPriority="high"
        className="door-frame"
      />
      <span className="door-spill" />
    </span>
  );
}
