/** The words around the player's tale. */
export const taleWords = {
  'tale.title': 'Your tale',
  'tale.quoted': '“{oath}”',
  'tale.end': 'The End',
  'tale.rewrite': 'Say it in your own words',
  'tale.field': 'Your own words',
  'tale.private': 'They stay on this device. Leave the box empty to undo.',
  'tale.keep': 'Keep these words',
  'tale.cancel': 'Cancel',
  'tale.save': 'Save your tale as a picture',
};
