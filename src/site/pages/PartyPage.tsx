import { lazy, useState, type ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router-dom';
import { Page } from '../layout/Page.tsx';
import { Section } from '../layout/Section.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { AddMember } from '../party/AddMember.tsx';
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

/** `/party?s=`: several results side by side. */
export default function PartyPage(): ReactNode {
  const { quiz, say, to } = useQuiz();
  const { key, search } = useLocation();
  const [members, setMembers] = useMembers();
  const [isPicturing, setPicturing] = useState(false);
  if (!members)
    return <MissingPage title={say('shared.damaged.title')} message={say('shared.damaged')} />;

  // A traits quiz has one preview page, which sends both its results and its parties here.
  const isLoneArrival = key === 'default' && members.length === 1 && !members[0]?.name;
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
      <h1 className="heading mt-6 text-center">{say('party.title')}</h1>
      <p className="mt-3 mb-8 text-center text-balance">
        {say('party.intro', { most: mostMembers })}
      </p>
      <div className="flex flex-col items-center gap-x-12 gap-y-8 lg:flex-row lg:items-start lg:justify-center">
        <div className="grid w-full max-w-md grid-cols-1 gap-2 lg:w-96">
          {seats.length > 0 && <MemberList members={members} seats={seats} onChange={setMembers} />}
          <AddMember members={members} onChange={setMembers} />
        </div>
        {seats.length > 0 && (
          <div className="grid w-full max-w-2xl min-w-0 flex-1 grid-cols-1 gap-6">
            <Section title={say('party.chart')}>
              <PartyChart seats={seats} />
            </Section>
            <PartyVerdict seats={seats} />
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
          </div>
        )}
      </div>
      {isPicturing && <PictureDialog order={order} onClose={() => setPicturing(false)} />}
    </Page>
  );
}
