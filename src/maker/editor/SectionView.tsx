import { ArrowRight } from 'lucide-react';
import { Suspense, useEffect, useRef, type ReactNode } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { useEditor } from './EditorContext.ts';
import { sectionsOf } from './sections.ts';

/** Starts a section at its top, with the focus on its heading, once it has loaded. */
function Arrival(): ReactNode {
  const mark = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    scrollTo(0, 0);
    mark.current?.closest('main')?.querySelector('h1')?.focus({ preventScroll: true });
  }, []);
  return <span ref={mark} hidden />;
}

/** The page of the current section, and the way to the next. */
export function SectionView(): ReactNode {
  const { draft, route, go } = useEditor();
  const sections = sectionsOf(draft);
  const current = sections.find(({ id }) => id === route.section) ?? sections[0];
  const next = sections[sections.indexOf(current) + 1];
  return (
    <main
      className={`mx-auto w-full px-4 pt-6 pb-44 sm:px-7 lg:pt-8 lg:pb-28 ${current.id === 'grid' ? '' : 'max-w-[50rem]'}`}
    >
      <Boundary key={current.id}>
        <Suspense fallback={<p className="hint">Loading…</p>}>
          <current.Page />
          {next && !next.isExtra && (
            <p className="mt-8 text-end">
              <button type="button" className="button button-primary" onClick={() => go(next.id)}>
                Next: {next.label}
                <ArrowRight />
              </button>
            </p>
          )}
          <Arrival />
        </Suspense>
      </Boundary>
    </main>
  );
}
