import type { Call, Reply } from './connect.ts';
import { isSame, newKey, type Entry, type Outbox, type Write } from './outbox.ts';

interface Receipt {
  id: string;
  revision: number;
}

const create =
  'mutation($key:String!,$name:String!,$version:String,$answers:JSON!){value:createResponse(key:$key,name:$name,version:$version,answers:$answers){id revision}}';
const change = (field: string): string =>
  `mutation($id:ID!,$revision:Int!,$answers:JSON!){value:${field}(id:$id,revision:$revision,answers:$answers){id revision}}`;

/** The service holds something else by now, or no longer knows this user. */
const diverged = ['STALE_REVISION', 'ALREADY_COMPLETE', 'NOT_FOUND'];
/** The write was not stored, and the same one will not be. */
const refusals = ['INVALID_ANSWERS', 'BAD_INPUT', 'UNKNOWN_QUIZ', 'VERSION_CONFLICT'];

async function send(call: Call, entry: Entry, write: Write): Promise<Reply<Receipt>> {
  const { key, name, version, held } = entry;
  const { answers, isComplete } = write;
  const reply = await (held
    ? call<Receipt>(change(isComplete ? 'completeResponse' : 'updateResponse'), {
        id: held.id,
        revision: held.revision,
        answers,
      })
    : call<Receipt>(create, { key, name, version, answers }));

  // A half-typed answer must not keep the rest of a draft from being saved.
  const sound = Object.entries(answers).filter(
    ([id]) => !reply.fields?.some(({ field }) => field === id),
  );
  return isComplete || sound.length === Object.keys(answers).length
    ? reply
    : send(call, entry, { answers: Object.fromEntries(sound), isComplete });
}

/** Sends an entry's next write, and notes in the outbox what came of it. */
export async function deliver(
  call: Call,
  outbox: Outbox,
  entry: Entry,
): Promise<'done' | 'refused' | 'failed'> {
  const { key, held, wanted } = entry;
  const write = entry.sending ?? (held ? wanted : { ...wanted, isComplete: false });
  // Nothing is noted if another tab has taken the entry further in the meantime.
  const note = (edit: (current: Entry) => void): void =>
    outbox.change((entries) => {
      const current = entries.find((each) => each.key === key);
      if (current && current.held?.revision === held?.revision) edit(current);
    });

  note((current) => (current.sending = write));
  const { value, code = '' } = await send(call, entry, write).catch((): Reply<Receipt> => ({}));
  const hasDiverged = value ? !held && value.revision > 1 : diverged.includes(code);
  const isRefused = [...refusals, 'TOO_LARGE', 'FORBIDDEN'].includes(code);
  if (!value && !hasDiverged && !isRefused) return 'failed';

  note((current) => {
    delete current.sending;
    // The newer revision stays as it is, and these answers become a response of their own.
    if (hasDiverged) Object.assign(current, { key: newKey(), held: undefined });
    else if (value) current.held = { ...value, write };
  });
  const isSuperseded = entry.sending && !isSame(write, wanted);
  return isRefused && !isSuperseded ? 'refused' : 'done';
}
