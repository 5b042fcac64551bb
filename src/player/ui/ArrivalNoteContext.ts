import { createContext, type Context } from 'react';

/** The id of a text that stands before a screen's heading, and is read out when that takes the focus. */
export const ArrivalNoteContext: Context<string | undefined> = createContext<string | undefined>(
  undefined,
);
