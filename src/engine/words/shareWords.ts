/** The words of links, pictures and parties. */
export const shareWords = {
  'share.copy': 'Copy link',
  'share.copied': 'Link copied',
  'share.copyByHand': 'Copy this link',
  'share.share': 'Share',
  'share.text': 'I got {title} in {quiz}.',
  'share.poster': 'Poster',

  'picture.card': 'Your card',
  'picture.poster': 'Your poster',
  'picture.party': 'Your party',
  'picture.working': 'Making the picture…',
  'picture.hint': 'Press and hold the picture to save it, or use a button.',
  'picture.download': 'Download',
  'picture.close': 'Close',
  'picture.failed': 'The picture could not be made: {cause}',
  'picture.shareFailed': 'Sharing did not work here. Save the picture and send it yourself.',

  'poster.invite': 'Which class are you?',
  'poster.scan': 'Scan to play',

  'shared.notice': 'This is someone else’s result, with their real stats.',
  'shared.eyebrow': 'Their class',
  'shared.stats': 'Their stats',
  'shared.join': 'Join their party',
  'shared.damaged.title': 'This link is damaged',
  'shared.damaged':
    'Part of it was lost or changed on the way, and we will not guess. Ask for it again, or find your own class.',
  'shared.gone': 'This link is for a result that the quiz no longer has.',

  'nav.party': 'Party',
  'party.title': 'The party',
  'party.intro':
    'Gather up to {most} friends by their result links, and see what you make together.',
  'party.start': 'Start a party',
  'party.return': 'Back to the party',
  'party.members': 'Members',
  'party.link': 'A friend’s result link',
  'party.name': 'Name',
  'party.nameOf': 'Name of member {number}',
  'party.unnamed': 'Member {number}',
  'party.add': 'Add to the party',
  'party.addMe': 'Add me ({title})',
  'party.play': 'Play, then add yourself',
  'party.remove': 'Remove {name}',
  'party.full': 'A party holds {most} at most.',
  'party.badLink':
    'That is not a whole result link. Ask your friend to press “Copy link” on their result.',
  'party.otherQuiz': 'That link is from another quiz.',
  'party.chart': 'Side by side',
  'party.strengths': 'Strengths',
  'party.strength': '{pole}, led by {name}.',
  'party.blindSpot': 'Blind spot',
  'party.blind':
    '{pole}. Even {name}, your best hope, is weaker here than the party is anywhere else.',
  'party.recruit': 'Who would fill it',
  'party.picture': 'Save as a picture',
};
