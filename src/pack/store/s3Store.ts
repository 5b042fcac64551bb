import {
  GetObjectCommand,
  PutObjectCommand,
  S3Client,
  type PutObjectCommandInput,
} from '@aws-sdk/client-s3';
import { lookup } from 'mrmime';
import { StoreFault, type WritableStore } from './Store.ts';

type Condition = Pick<PutObjectCommandInput, 'IfMatch' | 'IfNoneMatch'>;

const lostRace = ['PreconditionFailed', 'ConditionalRequestConflict'];
const tries = 10;

/** A store at `s3://bucket/prefix`. Keys come from wherever the AWS SDK looks for them. */
export function s3Store(location: string, givenEndpoint?: string): WritableStore {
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

  async function get(path: string): Promise<{ content?: string; tag?: string }> {
    try {
      const { Body, ETag } = await client.send(new GetObjectCommand(place(path)));
      return { content: await Body?.transformToString(), tag: ETag };
    } catch (error) {
      return (error as Error).name === 'NoSuchKey' ? {} : fail(error);
    }
  }

  async function put(path: string, Body: string | Buffer, condition?: Condition): Promise<boolean> {
    const isPointer = path.endsWith('/latest');
    const command = new PutObjectCommand({
      ...place(path),
      ...condition,
      Body,
      ContentType: lookup(path) ?? 'application/json',
      CacheControl: isPointer ? 'no-cache' : 'public, max-age=31536000, immutable',
    });
    return client.send(command).then(
      () => true,
      (error: Error) => (condition && lostRace.includes(error.name) ? false : fail(error)),
    );
  }

  const update: WritableStore['update'] = async (path, change) => {
    for (let tried = 0; tried < tries; tried++) {
      const { content, tag } = await get(path);
      const next = change(content);
      if (next === undefined) return;
      if (await put(path, next, tag ? { IfMatch: tag } : { IfNoneMatch: '*' })) return;
    }
    throw new StoreFault(`${location}: others keep writing ${path}. Try again.`);
  };

  return {
    read: async (path) => (await get(path)).content,
    write: async (path, content) => void (await put(path, content)),
    create: (path, content) => update(path, (found) => (found === undefined ? content : undefined)),
    update,
  };
}
