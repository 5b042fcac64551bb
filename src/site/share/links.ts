import type { Quiz } from '../../format/quiz.ts';
import { previewPath } from '../../format/site.ts';
import { manifest } from '../manifest.ts';
import { writeToken, type Member } from './token.ts';

/** The site's public address, or else the one that it is being seen at. It ends in a slash. */
const siteAddress: string = manifest.url ?? new URL('.', location.href).href;

/** The address of a preview page, in the language in use. */
function previewLink({ name, locale }: Quiz, resultId?: string): string {
  const isBase =
    manifest.quizzes.find((listed) => listed.name === name)?.editions[0]?.locale === locale;
  return new URL(previewPath(name, resultId, isBase ? undefined : locale), siteAddress).href;
}

/** Where a newcomer begins a quiz. */
export function startLink(quiz: Quiz): string {
  return quiz.name === manifest.default
    ? siteAddress
    : `${siteAddress}#/q/${encodeURIComponent(quiz.name)}/`;
}

/** A link to a result with a player's own stats, or with typical ones if there is no player. */
export function resultLink(quiz: Quiz, resultId: string, member?: Member): string {
  const query = member ? `?s=${writeToken({ quiz: quiz.name, members: [member] })}` : '';
  return previewLink(quiz, resultId) + query;
}

/** A link to a party. */
export function partyLink(quiz: Quiz, members: Member[]): string {
  return `${previewLink(quiz)}?s=${writeToken({ quiz: quiz.name, members })}`;
}
