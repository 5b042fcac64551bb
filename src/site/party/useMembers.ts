import { useEffect, useState } from 'react';
import { useNavigate, useNavigationType, useSearchParams } from 'react-router-dom';
import { useQuiz } from '../loadedQuiz.ts';
import { readToken, type Member } from '../share/token.ts';
import { rememberParty } from './lastParty.ts';
import { longestName, mostMembers, partyRoute } from './members.ts';

function membersIn(token: string | null, quiz: string): Member[] | undefined {
  if (token === null) return [];
  const shared = readToken(token);
  const members = shared?.quiz === quiz ? shared.members.slice(0, mostMembers) : undefined;
  return members?.map((member) => ({ ...member, name: member.name.slice(0, longestName) }));
}

/** The party in the address, which is `undefined` if that is damaged, and a way to change it. */
export function useMembers(): [Member[] | undefined, (members: Member[]) => void] {
  const { quiz, to } = useQuiz();
  const navigate = useNavigate();
  const token = useSearchParams()[0].get('s');
  // The address follows typing a moment late, so edits show from here until a link changes it.
  const [shown, setShown] = useState({ token, members: membersIn(token, quiz.name) });
  const isEditing = useNavigationType() === 'REPLACE';
  if (token !== shown.token)
    setShown({ token, members: isEditing ? shown.members : membersIn(token, quiz.name) });

  const { members } = shown;
  useEffect(() => {
    if (members) rememberParty(quiz.name, partyRoute(quiz, members));
  }, [quiz, members]);

  function change(next: Member[]): void {
    setShown({ token, members: next });
    void navigate(to(partyRoute(quiz, next)), { replace: true });
  }
  return [members, change];
}
