import { useState, type ReactNode } from 'react';
import { ProblemIcon } from '../ui/ProblemIcon.tsx';
import { useEditor } from './EditorContext.ts';
import { sayPlace } from './sayPlace.ts';

const order = ['error', 'blank', 'warning'];
const firstShown = 8;

/** All that is left to see to, worst first. Each leads to its field. */
export function FaultList({ onGo }: { onGo?(): void }): ReactNode {
  const { draft, problems, goTo } = useEditor();
  const [most, setMost] = useState(firstShown);
  const sorted = problems.toSorted((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
  if (sorted.length === 0) return null;
  return (
    <div>
      <ul className="-mx-2 grid grid-cols-1">
        {sorted.slice(0, most).map(({ severity, place, text }, index) => (
          <li key={index}>
            <button
              type="button"
              className="flex w-full gap-3 rounded-lg p-2 text-start hover:bg-white/6"
              onClick={() => {
                onGo?.();
                goTo(place);
              }}
            >
              <ProblemIcon severity={severity} />
              <span>
                <span className="block text-sm font-semibold">{sayPlace(draft, place)}</span>
                <span className="hint">{text}</span>
              </span>
            </button>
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
