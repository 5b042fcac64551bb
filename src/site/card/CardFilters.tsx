import { useState, type ReactNode } from 'react';
import { useNavigationType } from 'react-router-dom';
import { useQuiz } from '../loadedQuiz.ts';
import { poleFilters } from './poleFilters.ts';

interface Props {
  search: string;
  dimension: string | undefined;
  onChange(search: string, dimension: string | undefined): void;
}

/** The gallery's search box and its row of dimensions. */
export function CardFilters({ search, dimension, onChange }: Props): ReactNode {
  const { quiz, say } = useQuiz();
  const filters = poleFilters(quiz);
  // The address follows typing a moment late, so the box keeps its own text until a link changes it.
  const [typed, setTyped] = useState({ text: search, over: search });
  const isTyping = useNavigationType() === 'REPLACE';
  if (search !== typed.over) setTyped({ text: isTyping ? typed.text : search, over: search });

  return (
    <div role="search" className="flex flex-wrap items-center justify-center gap-3">
      <input
        type="search"
        aria-label={say('cards.search')}
        placeholder={say('cards.search')}
        value={typed.text}
        onChange={({ target }) => {
          setTyped({ ...typed, text: target.value });
          onChange(target.value, dimension);
        }}
        className="border-muted/60 bg-surface placeholder:text-muted h-11 w-full rounded-full border px-5 sm:w-64"
      />
      <div
        role="group"
        hidden={filters.length === 0}
        aria-label={say('cards.filter')}
        className="flex flex-wrap justify-center gap-2"
      >
        {[{ key: undefined, label: say('cards.all') }, ...filters].map(({ key: id, label }) => (
          <button
            key={id ?? ''}
            type="button"
            aria-pressed={id === dimension}
            onClick={() => onChange(typed.text, id === dimension ? undefined : id)}
            className="chip hover:border-accent aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:text-on-accent min-h-10"
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
