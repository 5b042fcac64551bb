import type { ReactNode } from 'react';

interface PageProps {
  title: string;
  /** A sentence or two on what the page is for. */
  intro?: ReactNode;
  children: ReactNode;
}

/** One section of the editor, under its heading. */
export function Page({ title, intro, children }: PageProps): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-6">
      <header>
        <h1 className="heading" tabIndex={-1}>
          {title}
        </h1>
        {intro && <p className="text-muted mt-1.5 max-w-prose">{intro}</p>}
      </header>
      {children}
    </div>
  );
}
