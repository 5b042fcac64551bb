import { useId, type ReactNode } from 'react';

/** A part of a page, under a ruled heading. */
export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className="grid grid-cols-1 gap-4">
      <h2
        id={id}
        className="font-display text-accent after:from-accent/50 flex items-center gap-4 text-xl font-semibold after:h-px after:flex-1 after:bg-linear-to-r after:scale-x-(--og-flip)"
      >
        {title}
      </h2>
      {children}
    </section>
  );
}
