/** The ids of advisory locks, from "oath" in ASCII. Other releases use them too, so none may change. */
export const locks = {
  migrating: 0x6f617468,
  /** Held while changes are added to the counts, and while a snapshot of those is chosen. */
  counting: 0x6f617469,
  /** Every insert of a response shares it, so whoever holds it alone sees them all. */
  creating: 0x6f61746a,
} as const;
