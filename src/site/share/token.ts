import type { Scores } from '../../engine/dimension.ts';
import { hashText } from '../../engine/random.ts';

/** Someone's result as a link carries it: no answers, and never matched again. */
export interface Member {
  result: string;
  scores: Scores;
  name: string;
}

/** What a link holds. A result link is a party of one. */
export interface Shared {
  quiz: string;
  members: Member[];
}

const format = '1';
const checkLength = 7;
/** About one place in a thousand looks like a checksum. The cap keeps a huge address cheap. */
const mostEnds = 256;
const checkOf = (text: string): string => hashText(text).toString(36).padStart(checkLength, '0');

/**
 * The format's digit, then `[quiz, dimension ids, ...[result, scores, name]]` as JSON in base64url,
 * then a checksum. It ends in a letter or digit, which no chat app takes for punctuation.
 */
export function writeToken({ quiz, members }: Shared): string {
  const ids = [...new Set(members.flatMap(({ scores }) => Object.keys(scores)))];
  const rows = members.map(({ result, scores, name }) => [
    result,
    ids.map((id) => (Object.hasOwn(scores, id) ? scores[id] : null)),
    ...(name ? [name] : []),
  ]);
  const bytes = new TextEncoder().encode(JSON.stringify([quiz, ids, ...rows]));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const body = format + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return body + checkOf(body);
}

const isText = (value: unknown): value is string => typeof value === 'string';

function readMember(row: unknown, ids: string[]): Member | undefined {
  const [result, values, name = ''] = Array.isArray(row) ? (row as unknown[]) : [];
  if (!isText(result) || !isText(name) || !Array.isArray(values)) return undefined;
  const scores = ids.map((id, index) => [id, values[index]]).filter(([, value]) => value !== null);
  const isSound =
    values.length === ids.length && scores.every(([, value]) => Number.isFinite(value));
  return isSound ? { result, name, scores: Object.fromEntries(scores) as Scores } : undefined;
}

/** The text up to the first checksum that holds, which is where a token ends whatever follows. */
function sealedBody(text: string): string | undefined {
  // Mail and chat apps break long words with spaces, soft hyphens and other unseen characters.
  const word = /^[\w-]*/.exec(text.replace(/[\s\p{Cf}]/gu, ''))?.[0] ?? '';
  return [...word.matchAll(/(?=[01][a-z0-9]{6})/g)]
    .slice(0, mostEnds)
    .map(({ index }) => word.slice(0, index))
    .find((body) => word.startsWith(checkOf(body), body.length));
}

/** Reads the token at the start of a text, whatever follows it. A damaged one gives nothing. */
export function readToken(text: string): Shared | undefined {
  const body = sealedBody(text);
  if (!body?.startsWith(format)) return undefined;
  try {
    const binary = atob(body.slice(1).replaceAll('-', '+').replaceAll('_', '/'));
    const json = new TextDecoder().decode(Uint8Array.from(binary, (byte) => byte.charCodeAt(0)));
    const [quiz, ids, ...rows] = JSON.parse(json) as unknown[];
    if (!isText(quiz) || !Array.isArray(ids) || !ids.every(isText)) return undefined;
    const members = rows.map((row) => readMember(row, ids));
    return members.length > 0 && members.every((member) => member !== undefined)
      ? { quiz, members }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Finds a token in pasted text: a link, a message around one, or one wrapped in a redirect. */
export function findToken(text: string): Shared | undefined {
  const starts = text.matchAll(/(?:[?&;#]|%3F|%26|%3B)s(?:=|%3D)([\w\s\p{Cf}-]+)/giu);
  return [...starts].map(([, token = '']) => readToken(token)).find(Boolean);
}
