/** How a player stands among real players. */
export const rarityWords = {
  'rarity.share': '{percent} of {players} players share this class',
  'rarity.few': 'Fewer than {count} of {players} players share this class',
  'rarity.compared': 'Compared with {players} players',
  'rarity.higher': 'Higher than {percent} of players',
  'rarity.lower': 'Lower than {percent} of players',
  'rarity.towards': 'Further towards “{pole}” than {percent} of players',
};
