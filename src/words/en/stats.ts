/** What a stat is called where no page's speaker is at hand. A visitor loads these with the code. */
export const statWords = {
  'traits.named': '{band} {label}',
  'traits.high': 'High {label}',
  'traits.middle': 'Moderate {label}',
  'traits.low': 'Low {label}',
  'stat.tie': 'tie',
};
