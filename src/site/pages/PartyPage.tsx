import { lazy, useRef, useState, type ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router-dom';
import { Page } from '../layout/Page.tsx';
import { Section } from '../layout/Section.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { AddMember } from '../party/AddMember.tsx';
import { Group } from '../party/group/Group.tsx';
import { useIsWide } from '../party/group/useIsWide.ts';
import { MemberList } from '../party/MemberList.tsx';
import { mostMembers, seatsOf } from '../party/members.ts';
import { PartyChart } from '../party/PartyChart.tsx';
import { PartyVerdict } from '../party/PartyVerdict.tsx';
import { useMembers } from '../party/useMembers.ts';
import { CopyLink } from '../share/CopyLink.tsx';
import { partyLink } from '../share/links.ts';
import { PictureDialog } from '../share/PictureDialog.tsx';
import { MissingPage } from './MissingPage.tsx';

const PartyPicture = lazy(() => import('../party/PartyPicture.tsx'));

/** `/party?s=`: several results as one picture, and what they make together. */
export default function PartyPage(): ReactNode {
  const { quiz, say, to } = useQuiz();
  const { key, search } = useLocation();
  const [members, setMembers] = useMembers();
  const [isPicturing, setPicturing] = useState(false);
  const linkField = useRef<HTMLInputElement>(null);
  const isWide = useIsWide();
  if (!members)
    return <MissingPage title={say('shared.damaged.title')} message={say('shared.damaged')} />;

  // A traits quiz has one preview page, which sends both its results and its parties here.
  const isLoneArrival = key === 'default' && members.length === 1;
  if (isLoneArrival && members[0]?.result === '')
    return <Navigate replace to={to(`/shared${search}`)} />;

  const seats = seatsOf(quiz, say, members);
  const link = partyLink(quiz, members);
  const order = {
    title: say('picture.party'),
    content: <PartyPicture seats={seats} />,
    width: 1080,
    fileName: `${quiz.name}-party.png`,
    message: link,
  };

  return (
    <Page title={say('party.title')}>
      <div className="mx-auto grid w-full max-w-2xl grid-cols-1 gap-x-14 gap-y-5 pt-4 lg:max-w-none lg:grid-cols-[minmax(0,1fr)_22rem] lg:grid-rows-[1fr_auto_auto_1fr]">
        <h1 className="heading relative z-1 text-center lg:col-start-2 lg:row-start-1 lg:self-end">
          {say('party.title')}
        </h1>
        <div className="self-center has-[.great-window]:-mb-6 lg:col-start-1 lg:row-span-4 lg:row-start-1">
          <Group
            seats={seats}
            hasRoom={seats.length < mostMembers}
            isWide={isWide}
            onAdd={() => linkField.current?.focus()}
          />
        </div>
        <div className="relative grid grid-cols-1 gap-4">
          <p className="text-center text-balance">{say('party.intro', { most: mostMembers })}</p>
          {seats.length > 0 && (
            <div className="actions">
              <button
                type="button"
                className="button button-primary"
                onClick={() => setPicturing(true)}
              >
                {say('party.picture')}
              </button>
              <CopyLink link={link} />
            </div>
          )}
        </div>
        <div className="relative">
          <AddMember members={members} onChange={setMembers} linkRef={linkField} />
        </div>
      </div>
      {seats.length > 0 && (
        <div className="relative mx-auto mt-10 grid w-full max-w-2xl grid-cols-1 gap-10 lg:max-w-none">
          <PartyVerdict seats={seats} />
          <Section title={say('party.chart')}>
            <PartyChart seats={seats} />
          </Section>
          <Section title={say('party.members')}>
            <MemberList members={members} seats={seats} onChange={setMembers} />
          </Section>
        </div>
      )}
      {isPicturing && <PictureDialog order={order} onClose={() => setPicturing(false)} />}
    </Page>
  );
}
