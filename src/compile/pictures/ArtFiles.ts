import { contentName } from '../contentName.ts';
import type { Content, Files } from '../../format/files.ts';
import type { Credit } from '../../format/quiz.ts';
import type { PictureResizer } from './PictureResizer.ts';

/** Collects the pictures of a compiled quiz. Their names come from content, never from an id. */
export class ArtFiles {
  readonly files: Files = new Map();
  /** The sets of shapes that any of the pictures draws on. */
  readonly credits: Set<Credit> = new Set();
  readonly resizer: PictureResizer;

  constructor(resizer: PictureResizer) {
    this.resizer = resizer;
  }

  /** Adds composed art as it is, and returns its path. */
  svg(markup: string): string {
    return this.add(markup, 'svg');
  }

  /** Adds anything that holds an author's pixels, compressed, and returns its path. */
  async bitmap(picture: Content): Promise<string> {
    const { bytes, format } = await this.resizer.compress(picture);
    return this.add(bytes, format);
  }

  private add(content: Content, extension: string): string {
    const path = `art/${contentName(content)}.${extension}`;
    this.files.set(path, content);
    return path;
  }
}
