import { createContext, type Context, type RefObject } from 'react';

/** What the page around the player allows it. */
export interface Embedding {
  /** Of the player's top heading. */
  headingLevel: number;
  /** The element that the player must keep to. Without one, the page is its own. */
  container?: RefObject<HTMLElement | null>;
  /** Whether a screen that arrives now may take the focus. */
  mayFocus(): boolean;
}

/** By default the player has the page to itself. */
export const EmbeddingContext: Context<Embedding> = createContext<Embedding>({
  headingLevel: 1,
  mayFocus: () => true,
});
