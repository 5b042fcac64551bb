import type { ReactNode } from 'react';
import { shows } from '../../format/shows.ts';
import { Link } from '../layout/Link.tsx';
import { Page } from '../layout/Page.tsx';
import { useQuiz } from '../loadedQuiz.ts';

/** An address that leads nowhere, with ways on from it. */
export function MissingPage(props: { title?: string; message?: string }): ReactNode {
  const { quiz, say, to } = useQuiz();
  const { title = say('missing.title'), message = say('missing.page') } = props;
  return (
    <Page title={title}>
      <div className="m-auto grid max-w-xl justify-items-center gap-5 py-10 text-center">
        <img src={quiz.art.emblem} alt="" className="h-40 opacity-80" />
        <h1 className="heading">{title}</h1>
        <p className="text-balance">{message}</p>
        <div className="flex flex-wrap justify-center gap-3">
          <Link to={to('/')} className="button button-primary">
            {say('missing.home')}
          </Link>
          {shows(quiz, 'gallery') && (
            <Link to={to('/cards')} className="button">
              {say('landing.cards', { count: quiz.results.length })}
            </Link>
          )}
        </div>
      </div>
    </Page>
  );
}
