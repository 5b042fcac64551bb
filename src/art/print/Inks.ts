/** The four colours of a print, each `#rrggbb`. */
export interface Inks {
  /** The background, which a card carries on under its words. */
  ground: string;
  dark: string;
  bright: string;
  pale: string;
}
