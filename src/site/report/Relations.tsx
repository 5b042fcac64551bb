import type { ReactNode } from 'react';
import type { Prose } from '../../format/site.ts';
import { ResultLink } from '../card/ResultLink.tsx';
import { Section } from '../layout/Section.tsx';
import { useQuiz } from '../loadedQuiz.ts';

const kinds = ['allies', 'rivals'] as const;

/** The results that one gets on with, and those that it clashes with, each with a line on why. */
export function Relations({ prose }: { prose: Prose }): ReactNode {
  const { quiz, say } = useQuiz();
  return kinds.map((kind) => {
    const related = (prose[kind] ?? []).flatMap(({ result: id, text }) => {
      const result = quiz.results.find((each) => each.id === id);
      return result ? { result, text } : [];
    });
    if (related.length === 0) return null;
    return (
      <Section key={kind} title={say(`profile.${kind}`, { count: related.length })}>
        <ul className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,18rem),1fr))] gap-3">
          {related.map(({ result, text }, index) => (
            <li key={index}>
              <ResultLink result={result}>
                <bdi>{text}</bdi>
              </ResultLink>
            </li>
          ))}
        </ul>
      </Section>
    );
  });
}
