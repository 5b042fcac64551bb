import type { Content, Files } from '../../format/files.ts';
import { base64Of, bytesOf, textOf } from '../bytes.ts';
import { inPathOrder } from './inPathOrder.ts';

/** A folder as one JSON value, so that one request fetches it and all of it is of one release. */
export type PackedFiles = [path: string, content: string | { base64: string }][];

const isText = (path: string): boolean => /\.(json|js|css|html|svg)$/.test(path);

/** Packs a folder whose text files are in UTF-8. */
export function packFiles(files: Files): PackedFiles {
  return inPathOrder(files).map(([path, content]) => [
    path,
    isText(path) ? textOf(content) : { base64: base64Of(bytesOf(content)) },
  ]);
}

/** The folder that was packed. */
export function unpackFiles(packed: PackedFiles): Files {
  return new Map(
    packed.map(([path, content]): [string, Content] => [
      path,
      typeof content === 'string'
        ? content
        : Uint8Array.from(atob(content.base64), (byte) => byte.charCodeAt(0)),
    ]),
  );
}
