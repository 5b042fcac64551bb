import type { Words } from '../say.ts';

/** For a quiz with flat art: the phrases that would speak of classes, doors and glass. */
const flat: Words = {
  'nav.cards': 'Types',
  'landing.eyebrow': 'A personality quiz',
  'landing.begin': 'Start',
  'landing.again': 'Take it again',
  'landing.cards': '{count|Meet the type|Meet all {count} types}',
  'result.eyebrow': 'Your type',
  'result.why': 'Why this type',
  'result.via.nearest': 'No type fitted you in every respect, and {title} came nearest.',
  'result.via.fallback': 'No other type claimed you, and {title} is for those who fit no mould.',
  'profile.lore': 'Profile',
  'profile.portrait': 'In daily life',
  'profile.risk': 'Watch out for',
  'card.place': '{count|The only type|One of {count} types}',
  'card.typicalNote': 'These are typical stats for this type, not yours.',
  'card.play': 'Find your type',
  'cards.title': 'The types',
  'cards.search': 'Search the types',
  'cards.count': '{count} {count|type|types}',
  'dimensions.intro':
    'Every answer moves you along these lines. Where you end up decides your type.',
  'dimensions.leaning': 'Types that lean towards {pole}',
  'debug.conditions': 'Every type’s conditions',
  'missing.title': 'Page not found',
  'missing.page': 'There is nothing at this address.',
  'missing.card': 'There is no type called “{id}”.',
  'poster.invite': 'Which type are you?',
  'shared.eyebrow': 'Their type',
  'shared.damaged':
    'Part of it was lost or changed on the way, and we will not guess. Ask for it again, or find your own type.',
};

/** For a form, which has no result: the phrases that would speak of a quiz. */
const form: Words = {
  'landing.eyebrow': 'A form',
  'landing.facts':
    'Up to {questions} {questions|question|questions} · about {minutes} {minutes|minute|minutes}',
  'landing.begin': 'Begin',
  'landing.resume': 'Carry on',
  'landing.again': 'See your answers',
  'play.changed':
    'The form has changed since you began. We kept your other answers; this question is new or reworded.',
  'quiz.leave': 'Leave the form',
  'missing.title': 'Page not found',
  'missing.page': 'There is nothing at this address.',
};

/** What each kind of quiz says in place of the class quiz's words. */
export const voices: Record<'glass' | 'flat' | 'plain' | 'form', Words> = {
  glass: {},
  flat,
  plain: flat,
  form,
};
