import { Uint8ArrayReader, ZipReader, type FileEntry } from '@zip.js/zip.js';
import { responseLimits } from '../responseLimits.ts';
import { pastLimit, ResponsesError } from '../ResponsesError.ts';

const mostEntries = 10_000;

/** The error for a workbook that cannot be opened. */
export function damaged(cause: unknown): ResponsesError {
  if (cause instanceof ResponsesError) return cause;
  const detail = cause instanceof Error ? cause.message : String(cause);
  return new ResponsesError(
    `this is not a sound XLSX workbook (${detail}); save it again, or as CSV`,
  );
}

/** The files inside a workbook. Each is unpacked a piece at a time, and only as far as is read. */
export class Archive {
  private readonly entries = new Map<string, FileEntry>();

  /** Lists an archive's files, without unpacking any. */
  static async open(bytes: Uint8Array): Promise<Archive> {
    const archive = new Archive();
    const reader = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false });
    let [count, size] = [0, 0];
    try {
      for await (const entry of reader.getEntriesGenerator()) {
        if (++count > mostEntries) throw new Error('it has too many parts');
        if (entry.directory) continue;
        size += entry.uncompressedSize;
        archive.entries.set(entry.filename.toLowerCase(), entry);
      }
    } catch (error) {
      throw damaged(error);
    }
    if (size <= responseLimits.unpackedBytes) return archive;
    throw pastLimit(
      'the workbook unpacks to',
      responseLimits.unpackedBytes,
      'MB',
      'save it as CSV',
    );
  }

  /** A file's text. It stops at the size that the archive declared, which may be a lie. */
  async *text(path: string, limit: number): AsyncGenerator<string> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(`it has no ${path}`);
    if (entry.uncompressedSize > limit) {
      throw pastLimit(`the workbook's ${path} unpacks to`, limit, 'MB', 'save it as CSV');
    }
    let fail: (error: unknown) => void = () => undefined;
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
      start: (controller) => void (fail = (error) => controller.error(error)),
    });
    const unpacked = entry.getData(writable, { checkSignature: true });
    unpacked.catch(fail);
    const [reader, decoder] = [readable.getReader(), new TextDecoder()];
    let size = 0;
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        size += next.value.length;
        if (size > entry.uncompressedSize) throw new Error('it unpacks to more than it declares');
        yield decoder.decode(next.value, { stream: true });
      }
      await unpacked;
    } catch (error) {
      throw damaged(error);
    } finally {
      await reader.cancel().catch(() => undefined);
    }
  }
}
