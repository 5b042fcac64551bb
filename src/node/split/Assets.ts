import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { printable } from '../../compile/diagnostic.ts';
import { foldedName } from '../../compile/files/foldedName.ts';
import { leadsOut } from '../disk/diskFiles.ts';
import { Refusal } from '../Refusal.ts';
import { imageOf, type Pixels } from './pixels.ts';

/** A picture that is ready to be saved. */
export interface Output {
  path: string;
  png: Buffer;
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The `assets/` of a quiz. Like the compiler, it ignores letter case and follows no link out. */
export class Assets {
  private readonly quiz: string;

  constructor(quiz: string) {
    if (!isFolder(quiz)) throw new Refusal(`${quiz} is not a folder. Name the quiz's folder.`);
    this.quiz = quiz;
  }

  /** Where something below `assets/` is, or would be. */
  path(...parts: string[]): string {
    return ['assets', ...parts].reduce((parent, part) => {
      const names = isFolder(parent) ? readdirSync(parent) : [];
      const found = names.includes(part)
        ? part
        : names.find((n) => foldedName(n) === foldedName(part));
      const path = join(parent, found ?? part);
      if (!leadsOut(this.quiz, path)) return path;
      throw new Refusal(printable(`${path} links to outside the quiz folder. Remove the link.`));
    }, this.quiz);
  }

  /** The names of the pictures in one of its folders. */
  pictures(kind: string): string[] {
    const path = this.path(kind);
    return (isFolder(path) ? readdirSync(path) : [])
      .filter((name) => /^[^.].*\.(png|jpe?g|webp|avif|gif|tiff?|svg)$/i.test(name))
      .sort();
  }

  /** Encodes a picture for a place below `assets/`. */
  async output(pixels: Pixels, ...parts: string[]): Promise<Output> {
    return { path: this.path(...parts), png: await imageOf(pixels).png().toBuffer() };
  }
}
