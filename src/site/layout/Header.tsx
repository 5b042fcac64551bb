import { useEffect, type ReactNode } from 'react';
import { useLocation } from 'react-router-dom';
import { shows } from '../../format/shows.ts';
import { LanguageMenu } from '../language/LanguageMenu.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { Link } from './Link.tsx';

const routes = ['cards', 'dimensions', 'party'] as const;

/** The quiz's name, and the ways to its pages. */
export function Header(): ReactNode {
  const { quiz, say, to } = useQuiz();
  const here = useLocation().pathname.toLowerCase().replace(/\/$/, '');
  const shown = routes.filter((route) => shows(quiz, route === 'cards' ? 'gallery' : route));
  useEffect(() => {
    // Every page but the door has a header, so the door does not pay for these styles.
    import('./media.css').catch(() => undefined);
  }, []);
  return (
    <header className="font-display relative z-10 mx-auto flex w-full max-w-6xl items-center gap-x-1 px-3 min-[24rem]:px-4 py-1 font-semibold sm:px-8 sm:py-3">
      <Link
        to={to('/')}
        className="text-accent me-auto flex min-h-11 min-w-0 items-center pe-1 text-[min(1rem,4.3vw)] min-[24rem]:tracking-wider sm:text-xl"
      >
        <span className="line-clamp-2 leading-[1.15] wrap-normal text-ellipsis">{quiz.title}</span>
      </Link>
      {shown.length > 0 && (
        <nav
          aria-label={say('nav.label')}
          className="flex max-w-[70%] flex-none flex-wrap gap-x-2 text-[min(0.75rem,3.5vw)] min-[24rem]:gap-x-3.5 sm:gap-x-7 sm:text-sm"
        >
          {shown.map((route) => (
            <Link
              key={route}
              to={to(`/${route}`)}
              aria-current={here === to(`/${route}`).toLowerCase() ? 'page' : undefined}
              className="text-muted hover:text-text aria-[current]:text-accent min-w-6 py-3.5 text-center underline-offset-8 min-[24rem]:tracking-wide aria-[current]:underline"
            >
              {say(`nav.${route}`)}
            </Link>
          ))}
        </nav>
      )}
      <LanguageMenu className="text-muted -me-2 sm:ms-3" />
    </header>
  );
}
