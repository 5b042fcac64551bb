import type { ReactNode } from 'react';
import type { Prose } from '../../format/site.ts';
import { useSay } from '../../player/useSay.ts';
import { Section } from '../layout/Section.tsx';

/** A result's long passages. */
export function Lore({ prose }: { prose: Prose }): ReactNode {
  const say = useSay();
  const passages = [
    { title: say('profile.lore'), text: prose.lore },
    { title: say('profile.portrait'), text: prose.lore2 },
    ...(prose.sections ?? []),
  ];
  return passages.map(
    ({ title, text }, index) =>
      text && (
        <Section key={index} title={title}>
          <p className="whitespace-pre-line lg:text-xl lg:leading-normal">
            <bdi>{text}</bdi>
          </p>
        </Section>
      ),
  );
}
