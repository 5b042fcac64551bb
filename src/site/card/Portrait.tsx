import type { ComponentProps, ReactNode } from 'react';
import type { Result } from '../../format/quiz.ts';

interface Props extends Pick<ComponentProps<'img'>, 'className' | 'loading'> {
  result: Result;
  /** A media query for the screens on which its thumbnail will do. Without one, none does. */
  thumbnailOn?: string;
}

/** A result's picture, or its thumbnail if it has one and the browser reads AVIF. */
export function Portrait({ result: { art }, thumbnailOn, ...image }: Props): ReactNode {
  return (
    <picture className="contents">
      {thumbnailOn && art.thumbnail && (
        <source className="hidden" type="image/avif" media={thumbnailOn} srcSet={art.thumbnail} />
      )}
      <img {...image} src={art.portrait} alt="" />
    </picture>
  );
}
