/** The words for putting a name on a card. */
export const nameWords = {
  'name.add': 'Put your name on it',
  'name.change': 'Change the name',
  'name.label': 'Name on the card',
  'name.note':
    'It is kept on this device, and goes into your pictures and your link. Leave it empty to share without a name.',
  'name.done': 'Done',
};
