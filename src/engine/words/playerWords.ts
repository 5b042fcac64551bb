/** The words of the player. */
export const playerWords = {
  'play.progress': 'Question {number} of {count}',
  'play.back': 'Back',
  'play.next': 'Next',
  'play.changed':
    'The quiz has changed since you began. We kept your other answers; this question is new or reworded.',
  'play.unsaved': 'This browser is not saving your answers, so keep the page open.',
};
