import type { ReactNode } from 'react';
import { useSay } from '../../player/useSay.ts';
import { Sheet } from '../share/Sheet.tsx';
import { Group } from './group/Group.tsx';
import { mostMembers, type Seat } from './members.ts';
import { PartyChart } from './PartyChart.tsx';
import { PartyVerdict } from './PartyVerdict.tsx';

/** A party as one tall picture. */
export default function PartyPicture({ seats }: { seats: Seat[] }): ReactNode {
  return (
    <Sheet hue={seats[0]?.result?.hue ?? 'gray'}>
      <p className="heading relative z-1 -mt-[32px] text-center text-[96px] in-data-[art=plain]:text-start">
        {useSay()('party.title')}
      </p>
      <div className="my-auto has-[.great-window]:-mb-[72px]">
        <Group seats={seats} hasRoom={seats.length < mostMembers} />
      </div>
      <div className="relative">
        <PartyVerdict seats={seats} />
      </div>
      <div className="text-[24px]">
        <PartyChart seats={seats} />
      </div>
    </Sheet>
  );
}
