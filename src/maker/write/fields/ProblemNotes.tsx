import type { ReactNode } from 'react';
import type { Problem } from '../../editor/problemsOf.ts';
import { ProblemIcon } from '../../ui/ProblemIcon.tsx';

const mostShown = 4;

/** Some errors and warnings, under the field or the item that they are about. */
export function ProblemNotes({ problems, id }: { problems: Problem[]; id?: string }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <ul id={id} className="mt-1.5 grid basis-full gap-1 text-sm font-normal">
      {problems.slice(0, mostShown).map(({ severity, text }, index) => (
        <li
          key={index}
          className={`flex gap-2 ${severity === 'error' ? 'text-danger' : 'text-caution'}`}
        >
          <ProblemIcon severity={severity} />
          {text}
        </li>
      ))}
      {problems.length > mostShown && (
        <li className="hint">And {problems.length - mostShown} more.</li>
      )}
    </ul>
  );
}
