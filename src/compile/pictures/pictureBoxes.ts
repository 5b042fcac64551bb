/** A size in pixels that a picture is shrunk to fit. */
export interface PictureBox {
  width: number;
  height: number;
}

/** The largest that each kind of picture is read at. */
export const pictureBoxes = {
  /** A cut-out may lose wide margins afterwards. */
  result: { width: 1400, height: 1400 },
  /** The cover too. */
  scene: { width: 1200, height: 900 },
  /** Twice the widest tile, with room for a wide picture to be cropped to a square. */
  option: { width: 720, height: 512 },
  /** A crest, or equipment. */
  emblem: { width: 240, height: 240 },
};
