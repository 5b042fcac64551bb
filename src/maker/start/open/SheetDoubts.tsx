import { useState, type ReactNode } from 'react';
import type { Diagnostic } from '../../../compile/diagnostic.ts';
import { ProblemIcon } from '../../ui/ProblemIcon.tsx';
import { asSentence } from '../../keep/asSentence.ts';

const firstShown = 6;

/** A spreadsheet's doubtful cells, errors first. Each message names its row and column. */
export function SheetDoubts({ diagnostics }: { diagnostics: Diagnostic[] }): ReactNode {
  const [most, setMost] = useState(firstShown);
  if (diagnostics.length === 0) return null;
  const sorted = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <div>
      <h3 className="label">{sorted[0]?.severity === 'error' ? 'To mend' : 'Worth a look'}</h3>
      <ul className="mt-2 grid grid-cols-1 gap-2.5 text-sm">
        {sorted.slice(0, most).map(({ severity, message, suggestion }, index) => (
          <li key={index} className="flex gap-2.5">
            <ProblemIcon severity={severity} />
            <span>
              {asSentence(message)} <span className="hint">{asSentence(suggestion)}</span>
            </span>
          </li>
        ))}
      </ul>
      {sorted.length > most && (
        <button type="button" className="link mt-2 text-sm" onClick={() => setMost(most + 100)}>
          Show more ({sorted.length - most})
        </button>
      )}
    </div>
  );
}
