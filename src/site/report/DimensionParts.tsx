import type { ReactNode } from 'react';
import { bandOf, type Dimension, type Scores } from '../../engine/dimension.ts';
import { own } from '../../engine/own.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { sayPlace } from './sayPlace.ts';

/** A dimension's bands, with the player's marked, and its facets. */
export function DimensionParts({
  dimension,
  scores,
}: {
  dimension: Dimension;
  scores: Scores | undefined;
}): ReactNode {
  const { quiz, say } = useQuiz();
  const score = scores && own(scores, dimension.id);
  const reached = score === undefined ? undefined : bandOf(dimension, score);
  const facets = quiz.dimensions.filter(({ parent }) => parent === dimension.id);
  const unit = dimension.percent ? '%' : '';
  return (
    <>
      {dimension.bands && (
        <ul className="grid gap-2 text-base leading-snug">
          {dimension.bands.map((band, index, all) => (
            <li
              key={band.id}
              aria-current={band === reached}
              className="border-line aria-[current=true]:border-accent text-muted aria-[current=true]:text-text border-s-2 ps-3"
            >
              <p className="flex justify-between gap-4">
                <bdi className="font-display font-semibold">{band.title}</bdi>{' '}
                {all.length > 1 && (
                  <bdi dir="ltr" className="flex-none">
                    {index > 0 ? `${band.from}${unit} +` : `< ${all[1]?.from}${unit}`}
                  </bdi>
                )}
              </p>
              <bdi>{band.text}</bdi>
            </li>
          ))}
        </ul>
      )}
      {facets.length > 0 && (
        <div className="border-line border-t pt-3 text-base leading-snug">
          <h3 className="eyebrow mb-2">{say('traits.facets', { label: dimension.label })}</h3>
          <ul className="grid gap-2">
            {facets.map((facet) => (
              <li key={facet.id}>
                <p className="flex flex-wrap justify-between gap-x-4">
                  <bdi>{facet.label}</bdi>{' '}
                  {scores && (
                    <span className="text-muted">{sayPlace(quiz, say, scores, facet)}</span>
                  )}
                </p>
                <bdi className="text-muted">{facet.description}</bdi>
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
