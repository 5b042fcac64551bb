import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { drawWindow, type Glazing } from './drawWindow.ts';
import { MemberPlace, NextPlace } from './PlaceContent.tsx';
import type { Arrangement, Place } from './places.ts';
import { portraitRatio, windowLayout, windowSize } from './windowLayout.ts';
import './greatWindow.css';

function glazingOf(place: Place): Glazing {
  if (typeof place === 'string') return place === 'next' ? 'dawn' : 'unlit';
  return { hue: place.result?.hue ?? place.colour };
}

/** Members' windows as the lights of one great window, under a rose of their colours. */
export function GreatWindow({
  columns,
  places,
  onAdd,
}: Arrangement & { onAdd?: () => void }): ReactNode {
  const tiers = places.length / columns;
  const layout = useMemo(() => windowLayout(columns, tiers), [columns, tiers]);
  const across = (units: number): string => `${(units / windowSize.width) * 100}%`;
  const down = (units: number): string => `${(units / layout.height) * 100}%`;
  return (
    <div
      className="great-window"
      style={{ '--ratio': windowSize.width / layout.height } as CSSProperties}
    >
      <img src={drawWindow(layout, places.map(glazingOf))} alt="" />
      <ul>
        {layout.lights.map(({ left, top, width }, index) => {
          const place = places[index] ?? 'spare';
          if (place === 'spare') return null;
          return (
            <li
              key={place === 'next' ? place : index}
              style={
                {
                  insetInlineStart: across(left),
                  top: down(top),
                  width: across(width),
                  height: down(width * portraitRatio + windowSize.plate),
                  animationDelay: `${index * 110}ms`,
                  '--light': width,
                } as CSSProperties
              }
            >
              {place === 'next' ? <NextPlace onAdd={onAdd} /> : <MemberPlace seat={place} />}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
