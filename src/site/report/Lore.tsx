import type { ReactNode } from 'react';
import type { Result } from '../../engine/quiz.ts';
import { useSay } from '../../player/useSay.ts';
import { Section } from '../layout/Section.tsx';

/** A result's long passages. */
export function Lore({ result }: { result: Result }): ReactNode {
  const say = useSay();
  const passages = [
    { title: say('profile.lore'), text: result.lore },
    { title: say('profile.portrait'), text: result.lore2 },
    ...(result.sections ?? []),
  ];
  return passages.map(
    ({ title, text }, index) =>
      text && (
        <Section key={index} title={title}>
          <p className="whitespace-pre-line lg:text-xl lg:leading-normal">{text}</p>
        </Section>
      ),
  );
}
