import type { ReactNode } from 'react';
import { allStatsOf, unknownIn } from '../../card/stats.ts';
import { Section } from '../../layout/Section.tsx';
import { useQuiz } from '../../loadedQuiz.ts';
import type { ChartProps } from './chart.ts';
import { closestMatches } from './closestMatches.ts';
import { ShareRow } from './ShareRow.tsx';
import { TraitList } from './TraitList.tsx';

const mostMatches = 5;

/** A player against their result's profile, and the closest few profiles. A gallery card shows the profile alone. */
export default function ProfileChart({ result, scores, whose }: ChartProps): ReactNode {
  const { quiz, say } = useQuiz();
  const { title, profile = {} } = result;
  const targets = allStatsOf(quiz, profile);
  if (whose === 'typical') {
    return (
      <Section title={say('match.profile', { title })}>
        <TraitList stats={targets} isPartial />
      </Section>
    );
  }
  // Without every score, there is no telling what is close.
  const matches = unknownIn(quiz, scores).length > 0 ? [] : closestMatches(quiz, scores);
  const isYours = whose === 'yours';
  const name = say(isYours ? 'match.you' : 'match.them');
  return (
    <>
      {matches.length > 0 && (
        <Section title={say(`match.${whose}`)}>
          <ol>
            {matches.slice(0, mostMatches).map(({ result: each, percent, isLeading }) => (
              <ShareRow
                key={each.id}
                result={each}
                figure={`${percent.toFixed(1)}%`}
                fill={percent / 100}
                isLeading={isLeading}
                isTied={isLeading && matches[1]?.isLeading === true}
              />
            ))}
          </ol>
          <p className="text-muted text-base">{say('match.note')}</p>
        </Section>
      )}
      <Section title={say(isYours ? 'match.youAgainst' : 'match.themAgainst', { title })}>
        <TraitList stats={allStatsOf(quiz, scores)} against={{ name, title, targets }} />
      </Section>
    </>
  );
}
