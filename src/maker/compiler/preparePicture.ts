import { latin1Of } from '../../compile/bytes.ts';
import { contentName } from '../../compile/contentName.ts';
import { joinPath } from '../../compile/files/joinPath.ts';
import { limits } from '../../compile/limits.ts';
import { pictureBoxes, type PictureBox } from '../../compile/pictures/pictureBoxes.ts';
import { encodeSmall } from '../platform/canvas.ts';
import { drawWithin } from '../platform/canvasResizer.ts';

/** A picture that is ready to be put in a draft. */
export interface AddedPicture {
  /** What the JSON field holds. */
  name: string;
  /** Its place in the quiz's folder. */
  path: string;
  bytes: Uint8Array;
}

/** The folders whose pictures are smaller than a result's. */
const boxes: Record<string, PictureBox> = {
  '': pictureBoxes.scene,
  scenes: pictureBoxes.scene,
  options: pictureBoxes.option,
  crests: pictureBoxes.emblem,
  equipments: pictureBoxes.emblem,
};

/** Higher than the website's, as the compiler compresses each picture once more. */
const quality = 0.92;

/** What to tell an author whose file the browser could not draw, going by how the file starts. */
function reasonFor(bytes: Uint8Array, error: Error): string {
  const start = latin1Of(bytes.subarray(0, 64));
  const isKnown =
    /^(\x89PNG|\xFF\xD8|GIF8|RIFF....WEBP|....ftyp.*avi[fs])/s.test(start) ||
    new TextDecoder().decode(bytes.subarray(0, 4096)).includes('<svg');
  if (isKnown) return error.message.replace(', or is not a picture', '');
  return /^....ftyp(he[iv]|m[is]f1)/s.test(start)
    ? 'this browser cannot read HEIC photos. Export it as a JPEG, and add that'
    : 'it is not a picture that can be used here. Choose a PNG, JPEG, WebP, GIF, AVIF or SVG';
}

/** A file's name without its ending, in letters that every disk and host takes. */
function stemOf(name: string): string {
  const words = name
    .replace(/\.[^.]*$/, '')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join('-').slice(0, 40) ?? 'picture';
}

/** The worker's half of `addPicture`. Only pixels are kept. Rejects with the reason alone. */
export async function preparePicture(file: File, folder: string): Promise<AddedPicture> {
  if (file.size === 0) throw new Error('the file is empty');
  if (file.size > limits.pictureBytes) {
    throw new Error(`it is larger than the limit of ${limits.pictureBytes / 2 ** 20} MB`);
  }
  const original = new Uint8Array(await file.arrayBuffer());
  const drawn = await drawWithin(original, boxes[folder] ?? pictureBoxes.result).catch(
    (error: Error) => {
      throw new Error(reasonFor(original, error));
    },
  );
  const { bytes, format } = await encodeSmall(drawn, quality);
  // With its content in its name, a picture never replaces another that had the same name.
  const name = `${stemOf(file.name)}-${contentName(bytes).slice(0, 6)}.${format}`;
  return { name, path: joinPath('assets', folder, name), bytes };
}
