import { createHash } from 'node:crypto';
import sharp from 'sharp';

/** Files to be written, by their path. */
export type Files = Map<string, string | Buffer>;

/** A name that changes with the content, so that no cache serves a stale file under it. */
export function contentName(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 12);
}

/** Collects the pictures of a compiled quiz. Their names come from content, never from an id. */
export class ArtFiles {
  readonly files: Files = new Map();

  /** Adds composed art as it is, and returns its path. */
  svg(markup: string): string {
    return this.add(markup, 'svg');
  }

  /** Adds anything that holds an author's pixels, compressed, and returns its path. */
  async webp(picture: string | Buffer): Promise<string> {
    return this.add(await sharp(Buffer.from(picture)).webp({ quality: 78 }).toBuffer(), 'webp');
  }

  private add(content: string | Buffer, extension: string): string {
    const path = `art/${contentName(content)}.${extension}`;
    this.files.set(path, content);
    return path;
  }
}
