import type { ReactNode } from 'react';
import { leaningsOf } from '../../engine/leanings.ts';
import type { Dimension } from '../../engine/dimension.ts';
import { own } from '../../engine/own.ts';
import type { Result } from '../../format/quiz.ts';
import { Link } from '../layout/Link.tsx';
import { useQuiz } from '../loadedQuiz.ts';

const mostProfiles = 6;

/** The results that stand for each pole of a dimension. Of many profiles, those that go furthest. */
export function LeaningResults({ dimension }: { dimension: Dimension }): ReactNode {
  const { quiz, say, toCard } = useQuiz();
  return [-1, 1].map((side) => {
    const reach = ({ profile = {} }: Result): number => side * (own(profile, dimension.id) ?? 0);
    const leaning = quiz.results
      .filter((result) => leaningsOf(quiz, result).get(dimension.id) === side)
      .sort((a, b) => reach(b) - reach(a))
      .slice(0, quiz.matching === 'profile' ? mostProfiles : undefined);
    const pole =
      (side > 0 ? dimension.right : dimension.left) ||
      say(side > 0 ? 'traits.high' : 'traits.low', { label: dimension.label });
    if (leaning.length === 0) return null;
    return (
      <div key={side}>
        <h3 className="text-muted mb-2 text-base">{say('dimensions.leaning', { pole })}</h3>
        <ul className="grid grid-cols-3 gap-x-1 gap-y-3 text-center text-[0.9375rem] leading-tight sm:grid-cols-[repeat(auto-fill,minmax(4.6rem,1fr))]">
          {leaning.map((result) => (
            <li key={result.id}>
              <Link to={toCard(result.id)} className="hover:text-accent block">
                <img
                  src={result.art.portrait}
                  alt=""
                  loading="lazy"
                  className="mx-auto mb-1 aspect-[78/94] w-16 object-contain"
                />
                <bdi>{result.title}</bdi>
              </Link>
            </li>
          ))}
        </ul>
      </div>
    );
  });
}
