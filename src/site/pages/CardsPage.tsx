import { use, useDeferredValue, type ReactNode } from 'react';
import { useSearchParams } from 'react-router-dom';
import { useAttempt } from '../../player/attempt/useAttempt.ts';
import { Card } from '../card/Card.tsx';
import { CardFilters } from '../card/CardFilters.tsx';
import { poleFilters } from '../card/poleFilters.ts';
import { searchResults } from '../card/searchResults.ts';
import { Later } from '../layout/Later.tsx';
import { Link } from '../layout/Link.tsx';
import { Page } from '../layout/Page.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { loadProse } from '../report/prose.ts';

/** More than fill a screen. Each gets a frame, and any others come in a render that a tap can interrupt. */
const firstCards = 24;

/** `/cards`: the gallery. Its search (`q`) and filter (`dim`) live in the address. */
export default function CardsPage(): ReactNode {
  const { quiz, store, say, to, toCard, edition } = useQuiz();
  const { finish } = useAttempt(store);
  const [params, setParams] = useSearchParams();
  const search = params.get('q') ?? '';
  const pole = poleFilters(quiz).find(({ key }) => key === params.get('dim'));
  const found = searchResults(quiz, search ? use(loadProse(edition.prose)) : [], search, pole);
  const drawn = useDeferredValue(quiz.results.length, Math.min(quiz.results.length, firstCards));

  function filter(q: string, dim: string | undefined): void {
    const next = Object.entries({ ...Object.fromEntries(params), q, dim: dim ?? '' });
    setParams(
      next.filter(([, value]) => value),
      { replace: true },
    );
  }

  return (
    <Page title={say('cards.title')}>
      <h1 className="heading my-6 text-center">{say('cards.title')}</h1>
      <CardFilters search={search} dimension={pole?.key} onChange={filter} />
      <p role="status" className="text-muted my-4 text-center text-base">
        {found.length > 0 ? say('cards.count', { count: found.length }) : say('cards.none')}
      </p>
      {found.length === 0 && (
        <Link to={to('/cards')} className="button mx-auto">
          {say('cards.clear')}
        </Link>
      )}
      <ul className="grid grid-cols-2 gap-3 sm:grid-cols-3 sm:gap-6 lg:grid-cols-4">
        {found.slice(0, drawn).map((result, index) => (
          <li key={result.id}>
            <Later className="aspect-9/14" isEager={index >= firstCards}>
              <Link
                to={toCard(result.id)}
                className="relative block rounded-xl transition-transform hover:-translate-y-1.5"
              >
                <Card result={result} scores={result.showcaseScores} isSmall />
                {result === finish?.result && (
                  <span className="bg-accent font-display text-on-accent absolute -top-2 start-3 rounded-full px-3 py-0.5 text-xs font-semibold">
                    {say('cards.yours')}
                  </span>
                )}
              </Link>
            </Later>
          </li>
        ))}
      </ul>
    </Page>
  );
}
