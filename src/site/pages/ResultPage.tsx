import { useMemo, type ReactNode } from 'react';
import { Link, Navigate, useLocation, useNavigationType, useSearchParams } from 'react-router-dom';
import { useAttempt } from '../../player/useAttempt.ts';
import { CardSpread } from '../card/CardSpread.tsx';
import { Page } from '../layout/Page.tsx';
import { Section } from '../layout/Section.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { DebugPanel } from '../report/DebugPanel.tsx';
import { Habits } from '../report/Habits.tsx';
import { Lore } from '../report/Lore.tsx';
import { isCurrent } from '../report/reasons.ts';
import { seededFinish } from '../report/seededFinish.ts';
import { StatChart } from '../report/StatChart.tsx';
import { Why } from '../report/Why.tsx';
import { DownloadCard } from '../share/DownloadCard.tsx';

/** `/result`: the player's own result, or the one that `?seed=` gives. */
export default function ResultPage(): ReactNode {
  const { quiz, store, say, to } = useQuiz();
  const attempt = useAttempt(store);
  const seed = useSearchParams()[0].get('seed');
  const seeded = useMemo(
    () => (seed === null ? undefined : seededFinish(quiz, seed)),
    [quiz, seed],
  );
  const isFresh = useNavigationType() === 'PUSH';
  const isRevealing = useLocation().state !== null && isFresh;
  const finish = seeded ?? attempt.finish;
  if (!finish) return <Navigate replace to={to('/quiz')} />;

  const { result, scores } = finish;
  const isOutdated = attempt.changed.size > 0 || !isCurrent(quiz, finish);
  const isUnderWay = attempt.isStarted && !attempt.isComplete;
  const notice = seeded
    ? say('result.seeded', { seed: seed ?? '' })
    : isOutdated
      ? say('result.changed')
      : isUnderWay && say('result.underWay');

  return (
    <Page title={result.title} hue={result.hue}>
      {notice && (
        <p className="notice mb-3">
          {notice}{' '}
          {!seeded && isUnderWay && (
            <Link to={to('/quiz')} className="link">
              {say('landing.resume', { number: attempt.frontier + 1 })}
            </Link>
          )}
        </p>
      )}
      <CardSpread
        result={result}
        scores={scores}
        eyebrow={say('result.eyebrow')}
        isRevealing={isRevealing}
        actions={
          <>
            <DownloadCard result={result} scores={scores} />
            <Link to={to('/quiz')} onClick={seeded ? undefined : store.restart} className="button">
              {say(seeded ? 'card.play' : 'result.retake')}
            </Link>
          </>
        }
      >
        <Lore result={result} />
        <Habits result={result} />
        <Section title={say('result.stats')}>
          <StatChart result={result} scores={scores} />
        </Section>
        <Why finish={finish} />
        {seeded && <DebugPanel finish={seeded} />}
      </CardSpread>
    </Page>
  );
}
