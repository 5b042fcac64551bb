import { useId, type ReactNode } from 'react';

const rule = 'via-accent/35 h-px grow from-transparent to-accent/35';

/** A part of the start page, under a heading between two gold lines. */
export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className="flex flex-col gap-5">
      <div className="flex items-center gap-4">
        <span className={`${rule} bg-linear-to-r`} />
        <h2 id={id} className="heading text-center text-xl">
          {title}
        </h2>
        <span className={`${rule} bg-linear-to-l`} />
      </div>
      {children}
    </section>
  );
}
