import { createContext, type Context, type RefObject } from 'react';

/** What the page around the player allows it. */
export interface Host {
  /** Of the player's top heading. */
  headingLevel: number;
  /** The element that the player must keep to. Without one, the page is its own. */
  frame?: RefObject<HTMLElement | null>;
  /** Whether a screen that arrives now may take the focus. */
  mayFocus(): boolean;
}

/** By default the player has the page to itself. */
export const HostContext: Context<Host> = createContext<Host>({
  headingLevel: 1,
  mayFocus: () => true,
});
