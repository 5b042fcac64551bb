import { contentName } from '../contentName.ts';
import type { Content, Files } from '../../format/files.ts';
import type { Credit } from '../../format/quiz.ts';
import type { Picture } from './findPictures.ts';
import type { PictureBox } from './pictureBoxes.ts';
import type { PictureReader } from './PictureReader.ts';

/** Collects the pictures of a compiled quiz. Their names come from content, never from an id. */
export class ArtFiles {
  readonly files: Files = new Map();
  /** The sets of shapes that any of the pictures draws on. */
  readonly credits: Set<Credit> = new Set();
  readonly reader: PictureReader;

  constructor(reader: PictureReader) {
    this.reader = reader;
  }

  /**
   * Adds all that `compose` adds to the files it is given, and returns what it does. It may depend
   * only on the recipe and the pictures, as it is not called for those that an earlier compile had.
   */
  async draw<T>(
    recipe: unknown[],
    pictures: (Picture | undefined)[],
    compose: (files: ArtFiles) => Promise<T>,
  ): Promise<T> {
    const { value, files, credits } = await this.reader.remember(recipe, pictures, async () => {
      const own = new ArtFiles(this.reader);
      return { value: await compose(own), files: own.files, credits: own.credits };
    });
    for (const [path, content] of files) this.files.set(path, content);
    for (const credit of credits) this.credits.add(credit);
    return value;
  }

  /** Adds an author's picture as it is, no larger than a box, and returns its path. */
  async picture(picture: Picture | undefined, box: PictureBox): Promise<string | undefined> {
    if (!picture) return undefined;
    return this.draw(['picture', box], [picture], async (files) => {
      const png = await this.reader.shrink(picture, box);
      return png && files.bitmap(png);
    });
  }

  /** Adds composed art as it is, and returns its path. */
  svg(markup: string): string {
    return this.add(markup, 'svg');
  }

  /** Adds anything that holds an author's pixels, compressed, and returns its path. */
  async bitmap(picture: Content): Promise<string> {
    const { bytes, format } = await this.reader.resizer.compress(picture);
    return this.add(bytes, format);
  }

  private add(content: Content, extension: string): string {
    const path = `art/${contentName(content)}.${extension}`;
    this.files.set(path, content);
    return path;
  }
}
