import type { ReactNode } from 'react';

/** A picture to be made. */
export interface PictureOrder {
  title: string;
  content: ReactNode;
  /** In pixels. */
  width: number;
  fileName: string;
  /** Goes with the picture into the share sheet. */
  message: string;
  /** With a mouse, the download starts by itself. */
  savesAtOnce?: boolean;
}
