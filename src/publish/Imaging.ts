import type { Content } from '../format/files.ts';

/** A rectangle to draw in, in pixels. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
  /** Whether a picture on SVG markup is cropped to cover the box, and not fitted inside it. */
  isCovered?: boolean;
}

/** What a picture is drawn on: a plain colour, or SVG markup of that size. */
export type Backdrop = { width: number; height: number } & ({ colour: string } | { svg: string });

/** `quality` runs from 1 to 100. `effort`, from 0 to 9, buys bytes with time, and may be ignored. */
export interface AvifSettings {
  quality: number;
  effort: number;
}

/**
 * The drawing that publishing needs, all of which a canvas can do. A picture is SVG markup, or the
 * bytes of a WebP or a PNG. Every platform must write PNG and JPEG; AVIF alone may be refused.
 */
export interface Imaging {
  /**
   * A picture at a width, in its own proportions, as AVIF. Gives nothing where AVIF cannot be
   * written, and the site then shows its full art in place of thumbnails and stills.
   */
  scaleToAvif(
    picture: Content,
    width: number,
    settings: AvifSettings,
  ): Promise<Uint8Array | undefined>;
  /** Draws a picture on a backdrop, in the middle of a box and as large as will fit in it. */
  draw(picture: Content, box: Box, backdrop: Backdrop, format: 'png' | 'jpeg'): Promise<Uint8Array>;
  /** The red, green and blue of each pixel of a picture that is stretched over a square of colour. */
  readPixels(picture: Content, size: number, colour: string): Promise<Uint8Array>;
}
