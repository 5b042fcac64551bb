import {
  GetObjectCommand,
  PutObjectCommand,
  S3Client,
  type PutObjectCommandInput,
  type S3ServiceException,
} from '@aws-sdk/client-s3';
import { lookup } from 'mrmime';
import type { Content } from '../../format/files.ts';
import { StoreFault, type Warn, type WritableStore } from '../../publish/store/Store.ts';

interface Found {
  content?: Buffer;
  tag?: string;
}

type Condition = Pick<PutObjectCommandInput, 'IfMatch' | 'IfNoneMatch'>;

type ConditionFault = 'unmet' | 'conflict' | 'unsupported';

const tries = 10;

function refusalOf({ name, $metadata }: Partial<S3ServiceException>): ConditionFault | undefined {
  const status = $metadata?.httpStatusCode;
  if (name === 'PreconditionFailed' || status === 412) return 'unmet';
  if (name === 'NotImplemented' || status === 501) return 'unsupported';
  return name === 'ConditionalRequestConflict' ? 'conflict' : undefined;
}

/** The ways to say "only if it is still as I read it", best first. Ceph wants its tag unquoted. */
function conditionsFor({ content, tag }: Found): Condition[] {
  if (!content) return [{ IfNoneMatch: '*' }];
  return tag ? [{ IfMatch: tag }, { IfMatch: tag.replace(/^W\/|"/g, '') }] : [];
}

/** A store at `s3://bucket/prefix`. Keys come from wherever the AWS SDK looks for them. */
export function s3Store(location: string, givenEndpoint?: string, warn?: Warn): WritableStore {
  const [Bucket, ...prefix] = location.slice('s3://'.length).split('/').filter(Boolean);
  if (!Bucket) throw new StoreFault(`${location} names no bucket. Write s3://bucket/prefix.`);
  const { env } = process;
  const endpoint = givenEndpoint ?? env.AWS_ENDPOINT_URL_S3 ?? env.AWS_ENDPOINT_URL;
  const client = new S3Client({
    requestHandler: { connectionTimeout: 10_000, socketTimeout: 30_000 },
    // Few other servers have a host name for each bucket, regions, or the newer checksums.
    ...(endpoint && {
      endpoint,
      forcePathStyle: true,
      region: env.AWS_REGION ?? 'us-east-1',
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
    }),
  });
  const place = (path: string): { Bucket: string; Key: string } => ({
    Bucket,
    Key: [...prefix, path].join('/'),
  });

  function fail(cause: unknown): never {
    const { name, message, code } = cause as NodeJS.ErrnoException;
    throw new StoreFault(`${location}: ${message || code} (${name})`, { cause });
  }

  async function get(path: string): Promise<Found> {
    try {
      const { Body, ETag } = await client.send(new GetObjectCommand(place(path)));
      return { content: Body && Buffer.from(await Body.transformToByteArray()), tag: ETag };
    } catch (error) {
      return (error as Error).name === 'NoSuchKey' ? {} : fail(error);
    }
  }

  /** Gives nothing once the file is written, or else why its condition was refused. */
  async function put(
    path: string,
    Body: Content,
    condition?: Condition,
  ): Promise<ConditionFault | undefined> {
    const isPointer = path.endsWith('/latest');
    const command = new PutObjectCommand({
      ...place(path),
      ...condition,
      Body,
      ContentType: lookup(path) ?? 'application/json',
      CacheControl: isPointer ? 'no-cache' : 'public, max-age=31536000, immutable',
    });
    return client.send(command).then(
      () => undefined,
      (error: Error) => (condition && refusalOf(error)) ?? fail(error),
    );
  }

  let hasWarned = false;
  function warnOfRaces(): void {
    if (hasWarned) return;
    hasWarned = true;
    warn?.(
      `${location} does not take conditional writes. An edit to a published version is still refused, but two publishers at the same moment could mix their files or leave "latest" on the lower version. Publish from one job at a time.`,
    );
  }

  const update: WritableStore['update'] = async (path, change) => {
    let way = 0;
    let unmetTag: string | undefined;
    for (let tried = 0; tried < tries; tried++) {
      const found = await get(path);
      const next = change(found.content?.toString());
      if (next === undefined) return;
      // If no one wrote in between, the condition was true, and the server failed to understand it.
      if (unmetTag && unmetTag === found.tag) way++;
      const condition = conditionsFor(found)[way];
      const refusal = await put(path, next, condition);
      if (!refusal) return condition ? undefined : warnOfRaces();
      if (refusal === 'unsupported') way = Infinity;
      unmetTag = refusal === 'unmet' ? found.tag : undefined;
    }
    throw new StoreFault(`${location}: others keep writing ${path}. Try again.`);
  };

  return {
    read: async (path) => (await get(path)).content?.toString(),
    readBytes: async (path) => (await get(path)).content,
    write: async (path, content) => void (await put(path, content)),
    create: (path, content) => update(path, (found) => (found === undefined ? content : undefined)),
    update,
  };
}
