import type { CSSProperties, ReactNode } from 'react';
import { cardColours } from '../../card/cardColours.ts';
import { useQuiz } from '../../loadedQuiz.ts';
import { MemberPlace, NextPlace } from './PlaceContent.tsx';
import type { Arrangement } from './places.ts';
import './lineUp.css';

/** Members shoulder to shoulder: figures on one floor in the flat style, and blocks of colour in the plain. */
export function LineUp({
  columns,
  places,
  onAdd,
}: Arrangement & { onAdd?: () => void }): ReactNode {
  const { results } = useQuiz().quiz;
  const isEmpty = places[0] === 'spare';
  return (
    <ul
      className="line-up"
      data-short={!isEmpty && places.includes('spare')}
      style={{ '--columns': columns } as CSSProperties}
    >
      {places.map((place, index) => {
        if (place === 'next')
          return (
            <li key={place} data-place={place}>
              <NextPlace onAdd={onAdd} />
            </li>
          );
        if (place !== 'spare')
          return (
            <li key={index} style={cardColours(place.result?.hue ?? place.colour)}>
              <MemberPlace seat={place} />
            </li>
          );
        const example = results.at(-Math.sign(index));
        return (
          isEmpty && (
            <li key={index} data-place={place} aria-hidden>
              <span className="place-art" data-bleed={example?.isFullBleed}>
                {example && <img src={example.art.portrait} alt="" />}
              </span>
            </li>
          )
        );
      })}
    </ul>
  );
}
