import { refusal } from '../faults.ts';
import { isIdentifier } from '../storable.ts';
import type { User } from '../users/createUsers.ts';
import { isUuid } from './responseId.ts';
import type { Filter, Response, ResponseTable } from './responseTable.ts';

/** A request for one page. */
export interface Listing extends Omit<Filter, 'after'> {
  /** Lists all users' responses to the quiz `name`. */
  everyone?: boolean;
  first?: number;
  after?: string;
}

/** Some responses, and the cursor of the page after them if there is one. */
export interface Page {
  items: Response[];
  next: string | null;
}

const longestPage = 100;

const cursorOf = ({ createdAt, id }: Response): string =>
  Buffer.from(`${createdAt.getTime()} ${id}`).toString('base64url');

function placeOf(cursor: string): Filter['after'] {
  const [time = '', id = ''] = Buffer.from(cursor, 'base64url').toString().split(' ');
  if (/^\d{1,14}$/.test(time) && isUuid(id)) return { createdAt: new Date(Number(time)), id };
  throw refusal('BAD_INPUT', '`after` must be the `next` of an earlier page.');
}

/** Another user's response is refused just like a missing one, so that ids cannot be probed. */
export async function readResponse(
  table: ResponseTable,
  user: User,
  id: string,
): Promise<Response> {
  const found = isUuid(id) ? await table.find(id) : undefined;
  if (found && (found.user === user.id || user.isReviewer)) return found;
  throw refusal('NOT_FOUND', 'You have no response with this id.');
}

/** A page of the user's own responses or, for a reviewer, of anyone's. */
export async function listResponses(
  table: ResponseTable,
  asking: User,
  { everyone, first = 20, after, ...filter }: Listing,
): Promise<Page> {
  const user = filter.user ?? (everyone ? undefined : asking.id);
  if (user !== asking.id && !asking.isReviewer) {
    throw refusal('FORBIDDEN', "Only a reviewer may list other users' responses.");
  }
  if ((user ?? filter.name) === undefined) throw refusal('BAD_INPUT', '`everyone` needs a `name`.');
  if (!Object.values(filter).every(isIdentifier)) {
    throw refusal('BAD_INPUT', 'A filter is a text of 1 to 255 characters, with no NUL.');
  }
  if (first < 1 || first > longestPage) {
    throw refusal('BAD_INPUT', `\`first\` must be from 1 to ${longestPage}.`);
  }
  const place = after === undefined ? undefined : placeOf(after);
  const found = await table.list({ ...filter, user, after: place }, first + 1);
  const last = found.length > first ? found[first - 1] : undefined;
  return { items: found.slice(0, first), next: last ? cursorOf(last) : null };
}
