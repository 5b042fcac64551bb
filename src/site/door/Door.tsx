import type { ReactNode } from 'react';
import type { Quiz } from '../../engine/quiz.ts';

/**
 * The portal on the landing page, with the first scene behind it. In the page as built, its
 * pictures are inline, and React leaves them so.
 */
export function Door({ art, beyond }: { art: Quiz['art']; beyond?: string }): ReactNode {
  if (!art.doorLeaf) return null;
  return (
    <span className="door">
      <span className="door-way">
        {beyond && (
          <img
            src={beyond}
            alt=""
            className="door-beyond"
            fetchPriority="low"
            suppressHydrationWarning
          />
        )}
        <img src={art.doorLeaf} alt="" className="door-leaf" suppressHydrationWarning />
        <img src={art.doorLeaf} alt="" className="door-leaf" suppressHydrationWarning />
      </span>
      <img
        src={art.doorFrame}
        alt=""
        width={600}
        height={860}
        suppressHydrationWarning
        className="door-frame"
      />
      <span className="door-spill" />
    </span>
  );
}
