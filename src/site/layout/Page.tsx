import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { useLocation, useNavigationType } from 'react-router-dom';
import { LanguageMenu } from '../language/LanguageMenu.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { Footer } from './Footer.tsx';
import { Header } from './Header.tsx';
import { useTitle } from './useTitle.ts';

interface Props {
  /** For the document. The landing page has none, and no header either. */
  title?: string;
  /** Tints the top of the page. */
  hue?: string;
  children: ReactNode;
}

/** The frame of a page. On arrival it takes the reader to the top, and the focus to its content. */
export function Page({ title, hue, children }: Props): ReactNode {
  const { quiz } = useQuiz();

  useTitle(title, quiz.title);
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  const isReturn = useNavigationType() === 'POP';
  const arrivedAt = useRef<string>(undefined);
  useEffect(() => {
    if (arrivedAt.current === pathname) return;
    arrivedAt.current = pathname;
    if (isReturn) return;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [pathname, isReturn]);

  return (
    <div
      className="page flex min-h-dvh flex-col overflow-x-clip"
      data-scheme={quiz.look.theme.scheme}
      style={hue ? ({ '--hue': hue } as CSSProperties) : undefined}
    >
      {title && <Header />}
      <main
        ref={main}
        tabIndex={-1}
        className={`mx-auto flex w-full max-w-6xl flex-1 flex-col px-4 sm:px-8 ${title ? 'pb-7' : ''}`}
      >
        {children}
      </main>
      {/* After the content, so that the first Tab reaches the door. */}
      {!title && (
        <header className="absolute top-1 end-1 sm:top-3 sm:end-6">
          <LanguageMenu className="text-muted" />
        </header>
      )}
      <Footer />
    </div>
  );
}
