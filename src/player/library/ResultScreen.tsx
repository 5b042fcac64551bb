import type { ReactNode } from 'react';
import { bandOf } from '../../engine/dimension.ts';
import { own } from '../../engine/own.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Finish } from '../attempt/attempt.ts';
import { sayRarity, sayStanding, type Crowd } from '../rarity/sayRarity.ts';
import { resultToShow } from '../traits/traitsResult.ts';
import { traitColour } from '../traits/traitColour.ts';
import { traitFill } from '../traits/traitFill.ts';
import { Heading } from '../ui/Heading.tsx';
import { useSay } from '../useSay.ts';
import { useCrowd, type TotalsSource } from './useCrowd.ts';

interface Props {
  quiz: Quiz;
  finish: Finish;
}

/** The traits of a quiz, or the facets of one of them, each with its bar and its band. */
function Traits({
  quiz,
  finish,
  parent,
  crowd,
}: Props & { parent?: string; crowd?: Crowd }): ReactNode {
  const traits = quiz.dimensions.filter((dimension) => dimension.parent === parent);
  if (traits.length === 0) return null;
  return (
    <ul className="og-traits">
      {traits.map((dimension) => {
        const { id, label, left, right, percent } = dimension;
        const score = own(finish.scores, id);
        if (score === undefined) return null;
        const band = bandOf(dimension, score);
        const width = `${100 * traitFill(quiz, dimension, score)}%`;
        const standing = crowd && sayStanding(crowd, id, score);
        return (
          <li key={id}>
            <p className="og-trait-name">
              <bdi>{label}</bdi>{' '}
              <span>
                <bdi>{band?.title}</bdi>{' '}
                <bdi dir="ltr">{`${Number(score.toFixed(2))}${percent ? '%' : ''}`}</bdi>
              </span>
            </p>
            <div className="og-trait-bar">
              <div style={{ width, background: traitColour(quiz, dimension) }} />
            </div>
            {left && right && (
              <p className="og-trait-poles">
                <bdi>{left}</bdi> <bdi>{right}</bdi>
              </p>
            )}
            {standing && <p className="og-standing">{standing}</p>}
            {band?.text && <p>{band.text}</p>}
            <Traits quiz={quiz} finish={finish} parent={id} crowd={crowd} />
          </li>
        );
      })}
    </ul>
  );
}

/** The end of a scored quiz in a host's page: the result's picture and first words, or the traits. */
export function ResultScreen({
  quiz,
  finish,
  totals,
  children,
}: Props & { totals?: TotalsSource; children?: ReactNode }): ReactNode {
  const say = useSay();
  const result = resultToShow(quiz, finish.result.id, finish.scores) ?? finish.result;
  const crowd = useCrowd(quiz, totals);
  const rarity = crowd && sayRarity(crowd, result.id);
  return (
    <div className="og-player og-form og-result">
      {result.art.portrait && <img src={result.art.portrait} alt="" />}
      <p className="og-eyebrow">{say(result.id ? 'result.eyebrow' : 'traits.eyebrow')}</p>
      <Heading isArrival className="og-title">
        {result.title}
      </Heading>
      {result.tagline && <p className="og-lead">{result.tagline}</p>}
      {rarity && <p className="og-rarity">{rarity}</p>}
      {result.summary && <p className="og-summary">{result.summary}</p>}
      {!result.id && <Traits quiz={quiz} finish={finish} crowd={crowd} />}
      {children}
    </div>
  );
}
