import sharp from 'sharp';
import { contentName } from '../contentName.ts';
import type { Files } from '../../format/files.ts';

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
