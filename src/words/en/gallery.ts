/** The words of the cards and the dimensions. */
export const galleryWords = {
  'card.label': 'Card: {title}',
  'card.place': '{count|The only card|One of {count} cards}',
  'card.download': 'Download card',
  'card.typical': 'Typical stats',
  'card.typicalNote': 'These are typical stats for this class, not yours.',
  'card.previous': 'Previous',
  'card.next': 'Next',
  'card.neighbours': 'Other cards',
  'card.play': 'Find your class',

  'cards.title': 'The cards',
  'cards.search': 'Search the cards',
  'cards.filter': 'Filter by dimension',
  'cards.all': 'All',
  'cards.count': '{count} {count|card|cards}',
  'cards.none': 'No card matches that.',
  'cards.clear': 'Show all cards',
  'cards.yours': 'Yours',

  'dimensions.title': 'The dimensions',
  'dimensions.intro':
    'Every answer moves you along these lines. Where you end up decides your class.',
  'dimensions.you': 'Number {rank} of your {count} scores: {score}',
  'dimensions.highest': 'Your highest: {score}',
  'dimensions.place': 'Your {ordinal} highest: {score}',
  'dimensions.ordinals': 'second,third,fourth,fifth,sixth,seventh,eighth',
  'dimensions.lowest': 'Your lowest: {score}',
  'dimensions.tie': 'You: {score}, tied with {others}',
  'dimensions.youLean': 'You: {stat}',
  'dimensions.leaning': 'Classes that lean towards {pole}',
  'dimensions.play': 'Play to see where you stand',
};
