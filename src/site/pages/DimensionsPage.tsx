import type { ReactNode } from 'react';
import { useAttempt } from '../../player/attempt/useAttempt.ts';
import { shows } from '../../format/shows.ts';
import { statsOf } from '../card/stats.ts';
import { Link } from '../layout/Link.tsx';
import { Page } from '../layout/Page.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { Axis } from '../report/Axis.tsx';
import { DimensionParts } from '../report/DimensionParts.tsx';
import { LeaningResults } from '../report/LeaningResults.tsx';
import { sayPlace } from '../report/sayPlace.ts';

/** `/dimensions`: what the quiz measures, and where the player stands. */
export default function DimensionsPage(): ReactNode {
  const { quiz, store, say, to } = useQuiz();
  const { finish } = useAttempt(store);
  const stats = statsOf(quiz, finish?.scores ?? {});

  return (
    <Page title={say('dimensions.title')}>
      <div className="mx-auto my-6 grid max-w-xl justify-items-center gap-4 text-center">
        <h1 className="heading">{say('dimensions.title')}</h1>
        <p className="text-balance">
          {say(quiz.matching === 'traits' ? 'traits.intro' : 'dimensions.intro')}
        </p>
        {!finish && (
          <Link to={to('/quiz')} className="button">
            {say('dimensions.play')}
          </Link>
        )}
      </div>
      <div className="mt-2 grid grid-cols-1 gap-4 lg:grid-cols-2">
        {quiz.dimensions.map((dimension) => {
          if (dimension.parent) return null;
          const stat = stats.find((each) => each.dimension === dimension);
          return (
            <section key={dimension.id} className="panel flex flex-col gap-3">
              <div className="flex flex-wrap items-baseline justify-between gap-x-4">
                <h2 className="font-display text-accent text-2xl font-semibold">
                  <bdi>{dimension.label}</bdi>
                </h2>
                {finish && (
                  <p className="text-base">{sayPlace(quiz, say, finish.scores, dimension)}</p>
                )}
              </div>
              {dimension.description && (
                <p className={`text-lg leading-snug ${quiz.matching === 'traits' ? '' : 'flex-1'}`}>
                  <bdi>{dimension.description}</bdi>
                </p>
              )}
              <Axis dimension={dimension} fill={stat?.fill} />
              <DimensionParts dimension={dimension} scores={finish?.scores} />
              {shows(quiz, 'gallery') && <LeaningResults dimension={dimension} />}
            </section>
          );
        })}
      </div>
    </Page>
  );
}
