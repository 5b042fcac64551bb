/** An author's own pictures, as PNG data URIs. */
export interface WindowPictures {
  /** A transparent cut-out, shown whole in place of the icon. */
  figure?: string;
  /** Whether that cut-out is tall enough to stand on the sill and reach the top of the arch. */
  isTall?: boolean;
  /** An opaque picture that covers everything inside the border. */
  fill?: string;
  crest?: string;
  equipment?: string;
}
