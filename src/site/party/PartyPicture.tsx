import type { ReactNode } from 'react';
import { useSay } from '../../player/useSay.ts';
import { Sheet } from '../share/Sheet.tsx';
import { Badge } from './Badge.tsx';
import type { Seat } from './members.ts';
import { PartyChart } from './PartyChart.tsx';
import { PartyVerdict } from './PartyVerdict.tsx';

/** A party as one tall picture. */
export default function PartyPicture({ seats }: { seats: Seat[] }): ReactNode {
  const width = [2, 3, 5, 6].includes(seats.length) ? 'w-[280px]' : 'w-[206px]';
  return (
    <Sheet hue={seats[0]?.result?.hue ?? 'gray'}>
      <p className="heading -mt-[32px] text-center text-[96px]">{useSay()('party.title')}</p>
      <div className="flex flex-wrap justify-center gap-[24px] text-center text-[30px] leading-tight">
        {seats.map((seat) => (
          <div key={seat.number} className={width}>
            {seat.result && (
              <img src={seat.result.art.portrait} alt="" className="mb-[12px] w-full" />
            )}
            <div className="relative -mt-[32px] flex justify-center">
              <Badge seat={seat} />
            </div>
            <bdi dir="auto" className="line-clamp-3 py-[4px]">
              {seat.name}
            </bdi>
            <p className="font-display text-accent line-clamp-2 text-[24px] font-semibold">
              <bdi>{seat.result?.title}</bdi>
            </p>
          </div>
        ))}
      </div>
      <div className="text-[32px]">
        <PartyChart seats={seats} />
      </div>
      <PartyVerdict seats={seats} />
    </Sheet>
  );
}
