import { lazy, type ReactNode } from 'react';
import { useSearchParams } from 'react-router-dom';
import { shows } from '../../format/shows.ts';
import { useAttempt } from '../../player/attempt/useAttempt.ts';
import { resultToShow } from '../../player/traits/traitsResult.ts';
import { CardSpread } from '../card/CardSpread.tsx';
import { printedName, usePlayerName } from '../card/playerName.ts';
import { Link } from '../layout/Link.tsx';
import { Page } from '../layout/Page.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { memberOf, partyRoute } from '../party/members.ts';
import { Profile } from '../report/Profile.tsx';
import { sayEyebrow } from '../report/reasons.ts';
import { readToken } from '../share/token.ts';
import { MissingPage } from './MissingPage.tsx';

const Comparison = lazy(() => import('../compare/Comparison.tsx'));

/**
 * `/shared?s=`: someone else's result, beside the visitor's own if they have one. It reads the
 * visitor's attempt, and never writes to it.
 */
export default function SharedPage(): ReactNode {
  const { quiz, store, say, to } = useQuiz();
  const { finish } = useAttempt(store);
  const [myName] = usePlayerName();
  const shared = readToken(useSearchParams()[0].get('s') ?? '');
  const [sharer] = shared?.quiz === quiz.name ? shared.members : [];
  if (!sharer)
    return <MissingPage title={say('shared.damaged.title')} message={say('shared.damaged')} />;
  const result = resultToShow(quiz, sharer.result, sharer.scores);
  if (!result) return <MissingPage message={say('shared.gone')} />;

  const name = printedName(sharer.name);
  const me = finish && { ...memberOf(quiz, finish), name: printedName(myName) };
  const join = shows(quiz, 'party') && (
    <Link
      to={to(partyRoute(quiz, me ? [sharer, me] : [sharer]))}
      className={finish ? 'button button-primary' : 'button'}
    >
      {say(finish ? 'party.start' : 'shared.join')}
    </Link>
  );

  return (
    <Page title={result.title} hue={result.hue}>
      {finish && (
        <Comparison
          me={{ result: finish.result.id, scores: finish.scores, name: '' }}
          friend={{ ...sharer, name }}
        >
          {join}
        </Comparison>
      )}
      <p className="notice mb-3">{name ? say('shared.named', { name }) : say('shared.notice')}</p>
      <CardSpread
        result={result}
        scores={sharer.scores}
        name={name}
        eyebrow={sayEyebrow(
          quiz,
          say,
          say(result.id ? 'shared.eyebrow' : 'traits.theirs'),
          result,
          sharer.scores,
        )}
        actions={
          <>
            <Link to={to('/')} className="button button-primary basis-full!">
              {say(result.id ? 'card.play' : 'traits.play')}
            </Link>
            {!finish && join}
          </>
        }
      >
        <Profile result={result} scores={sharer.scores} whose="theirs" />
      </CardSpread>
    </Page>
  );
}
