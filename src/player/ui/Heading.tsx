import { use, useEffect, useEffectEvent, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { ArrivalNoteContext } from './ArrivalNoteContext.ts';
import { EmbeddingContext } from './EmbeddingContext.ts';

interface Props extends HTMLAttributes<HTMLHeadingElement> {
  /** How far below the player's top heading it is. */
  depth?: number;
  /** Whether it opens a screen, and so takes the focus if the host allows. */
  isArrival?: boolean;
}

/** A heading at the level that fits the host's outline. */
export function Heading({ depth = 0, isArrival, ...attributes }: Props): ReactNode {
  const { headingLevel, container, mayFocus } = use(EmbeddingContext);
  const heading = useRef<HTMLHeadingElement>(null);
  const arrive = useEffectEvent(() => {
    if (!isArrival || !mayFocus()) return;
    heading.current?.focus({ preventScroll: true });
    const around = container?.current;
    if (around && around.getBoundingClientRect().top < 0) around.scrollIntoView();
  });
  useEffect(() => arrive(), []);

  const note = use(ArrivalNoteContext);
  const described = [isArrival && note, attributes['aria-describedby']].filter(Boolean).join(' ');
  const Tag = `h${Math.min(6, headingLevel + depth)}` as 'h1';
  return (
    <Tag
      ref={heading}
      tabIndex={isArrival ? -1 : undefined}
      {...attributes}
      aria-describedby={described || undefined}
    />
  );
}
