import { use, type ReactNode } from 'react';
import { directionOf } from '../../words/direction.ts';
import { LanguageContext } from '../language/useLanguage.ts';
import { Link } from '../layout/Link.tsx';
import { Page } from '../layout/Page.tsx';
import { baseOf, useQuiz } from '../loadedQuiz.ts';

/** `/quizzes`: every quiz of the site. */
export default function QuizzesPage(): ReactNode {
  const { site, say } = useQuiz();
  const language = use(LanguageContext);
  return (
    <Page title={say('quizzes.title')}>
      <h1 className="heading my-8 text-center">{say('quizzes.title')}</h1>
      <ul className="mx-auto grid w-full max-w-2xl grid-cols-1 gap-3">
        {site.quizzes.map((listed) => {
          const edition = language?.editionOf(listed);
          return (
            <li
              key={listed.name}
              lang={edition?.locale}
              dir={edition && directionOf(edition.locale)}
            >
              <Link
                to={`${baseOf(site, listed.name)}/`}
                className="panel hover:border-accent flex items-center gap-4 p-4 sm:gap-6"
              >
                <img
                  src={listed.picture}
                  alt=""
                  className="rounded-theme w-[22vw] flex-none object-contain sm:max-h-28 sm:w-44"
                />
                <div className="min-w-0">
                  <h2 className="font-display text-accent text-xl font-semibold">
                    {edition?.title}
                  </h2>
                  <p className="text-base leading-snug sm:text-lg">{edition?.description}</p>
                </div>
              </Link>
            </li>
          );
        })}
      </ul>
    </Page>
  );
}
