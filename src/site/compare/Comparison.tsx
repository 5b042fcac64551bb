import { use, useId, type ReactNode } from 'react';
import { useQuiz } from '../loadedQuiz.ts';
import { Group } from '../party/group/Group.tsx';
import { seatsOf } from '../party/members.ts';
import { PartyChart } from '../party/PartyChart.tsx';
import { loadProse } from '../report/prose.ts';
import type { Member } from '../share/token.ts';
import { pairRows, type Pair } from './pairRows.ts';
import { sayDifferences } from './sayDifferences.ts';
import { sayRapport } from './sayRapport.ts';
import { sayRelation } from './sayRelation.ts';
import { sayShared } from './sayShared.ts';

interface Props {
  me: Member;
  friend: Member;
  /** What to do next, under the sentences. */
  children: ReactNode;
}

/** The visitor beside a friend: how they would get on, what they share and where they differ. */
export default function Comparison({ me, friend, children }: Props): ReactNode {
  const { quiz, say, edition } = useQuiz();
  const prose = use(loadProse(edition.prose));
  const id = useId();
  const pair = seatsOf(quiz, say, [
    { ...me, name: say('compare.you') },
    { ...friend, name: friend.name || say('compare.friend') },
  ]) as Pair;
  const [mine, theirs] = pair.map(
    ({ result }) => result && { ...result, ...prose[quiz.results.indexOf(result)] },
  );
  const rapport = (mine && theirs && sayRelation(say, mine, theirs)) ?? sayRapport(quiz, say, pair);
  const unknown = quiz.matching === 'votes' ? [] : pairRows(quiz, pair).unknown;
  const findings = [
    { title: say('compare.shared'), lines: sayShared(quiz, say, pair) },
    { title: say('compare.differ'), lines: sayDifferences(quiz, say, pair) },
  ].filter(({ lines }) => lines.length > 0);

  return (
    <section
      aria-labelledby={id}
      className="mx-auto mb-12 grid w-full max-w-2xl grid-cols-1 gap-x-14 gap-y-6 pt-5 lg:max-w-none lg:grid-cols-[5fr_6fr]"
    >
      <h2 id={id} className="heading relative z-1 text-center lg:col-span-full">
        {friend.name ? say('compare.titleNamed', { name: friend.name }) : say('compare.title')}
      </h2>
      <div className="min-w-0 self-center [--tallest:74svh] has-[.great-window]:-mb-8">
        <Group seats={pair} />
      </div>
      <div className="relative grid min-w-0 grid-cols-1 content-center gap-3 leading-snug">
        {rapport && (
          <div className="mb-3 grid grid-cols-1 gap-2 text-center lg:text-start">
            <h3 className="eyebrow">{say('compare.rapport')}</h3>
            <p className="font-display text-3xl leading-tight font-semibold text-balance">
              {rapport.verdict}
            </p>
            {rapport.lines.map((line) => (
              <p key={line} className="text-pretty">
                <bdi>{line}</bdi>
              </p>
            ))}
          </div>
        )}
        {findings.map(({ title, lines }) => (
          <div key={title} className="panel grid grid-cols-1 gap-1 py-4 text-lg leading-snug">
            <h3 className="eyebrow">{title}</h3>
            {lines.map((line, index) => (
              <p key={index}>{line}</p>
            ))}
          </div>
        ))}
        {unknown.length > 0 && (
          <p className="text-muted text-base">
            {say('party.unknown', {
              dims: unknown.map(({ label }) => label),
              count: unknown.length,
            })}
          </p>
        )}
        {children}
      </div>
      <div className="relative col-span-full mt-2">
        <PartyChart seats={pair} />
      </div>
    </section>
  );
}
