import type { ReactNode } from 'react';

interface SearchBoxProps {
  label: string;
  value: string;
  onChange(query: string): void;
  autoFocus?: boolean;
}

/** A field that narrows a list as one types. */
export function SearchBox({ label, onChange, ...input }: SearchBoxProps): ReactNode {
  return (
    <input
      {...input}
      type="search"
      className="input"
      aria-label={label}
      placeholder={label}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
