import { useMemo, type ReactNode } from 'react';
import { matchingOf } from '../../engine/matchings/all.ts';
import type { Result } from '../../format/quiz.ts';
import type { Scores } from '../../engine/dimension.ts';
import { useTurns } from '../layout/useTurns.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { Rarity } from '../rarity/Rarity.tsx';
import { useProse } from '../report/prose.ts';
import { DawnContext, dawnParts } from './border/Dawn.tsx';
import { Card } from './Card.tsx';
import { statsOf } from './stats.ts';
import { useCue } from './useCue.ts';
import { RevealContext, useReveal } from './useReveal.ts';
import './reveal.css';

/** A reveal is set up in the dark, one part to a frame, and begins once the whole report is there. */
const turns = { card: 1, veil: 2, words: 3, beams: 4, glows: 5, sparks: 6, begin: 7 };

interface Props {
  result: Result;
  scores: Scores | undefined;
  /** The name on the card. */
  name?: string;
  eyebrow: string;
  isRevealing?: boolean;
  /** Buttons under the card. */
  actions: ReactNode;
  /** The report, under the result's name. */
  children: ReactNode;
}

/** A card, with its report below it on a phone and beside it on a wide screen. */
export function CardSpread({
  result,
  scores,
  name,
  eyebrow,
  isRevealing = false,
  actions,
  children,
}: Props): ReactNode {
  const { quiz } = useQuiz();
  const { summary, traits } = useProse(result);
  const [isPlaying, end] = useReveal(isRevealing);
  const turn = useTurns(isRevealing ? turns.begin : 0);
  const has = (part: keyof typeof turns): boolean => !isRevealing || turn >= turns[part];
  const isDawning = isPlaying && statsOf(quiz, scores ?? {}, result).some(({ glass }) => glass);
  const stage = useCue(!isPlaying || has('begin'));
  const card = useMemo(
    () => <Card result={result} scores={scores} name={name} />,
    [result, scores, name],
  );
  return (
    <div
      ref={stage}
      data-reveal={isPlaying && (isDawning ? 'dawn' : 'rise')}
      aria-busy={!has('begin')}
      className="grid grid-cols-1 items-start gap-x-16 gap-y-10 pt-3 lg:grid-cols-[clamp(18rem,44svh,26rem)_minmax(0,1fr)]"
    >
      {isDawning && <div className="dawn-night" onAnimationEnd={end} />}
      <div className="reveal-column mx-auto grid w-full max-w-[22rem] grid-cols-1 gap-5 lg:sticky lg:top-6 lg:max-w-none lg:[--reveal-from:calc(min(50vw,36rem)-2rem-50%)]">
        <div className="reveal aspect-9/14">
          <DawnContext value={isDawning ? dawnParts.filter(has) : []}>
            {has('card') && card}
          </DawnContext>
        </div>
        <div className="reveal-later actions relative">
          <RevealContext value={isPlaying}>{has('words') && actions}</RevealContext>
        </div>
      </div>
      {has('words') && (
        <article className="reveal-later relative mx-auto grid w-full max-w-2xl grid-cols-1 gap-10">
          <header className="grid grid-cols-1 gap-3 text-center lg:pt-4 lg:text-start">
            <p className="eyebrow">
              {eyebrow}
              {matchingOf(quiz).showsResultId && ` · ${result.id}`}
            </p>
            <h1 className="heading lg:text-6xl">{result.title}</h1>
            {result.tagline && (
              <p className="text-muted -mt-1 text-xl text-balance italic">{result.tagline}</p>
            )}
            <Rarity result={result} />
            {summary && (
              <p className="text-[1.375rem] leading-snug text-pretty lg:text-2xl">{summary}</p>
            )}
            {traits?.[0] && (
              <ul className="mt-1 flex flex-wrap justify-center gap-2 lg:justify-start">
                {traits.map((trait, index) => (
                  <li key={index} className="chip border-accent/40 text-accent">
                    {trait}
                  </li>
                ))}
              </ul>
            )}
          </header>
          {children}
        </article>
      )}
    </div>
  );
}
