/** The words of the player. */
export const playerWords = {
  'play.progress': 'Question {number} of {count}',
  'play.progressOpen': 'Question {number} of up to {count}',
  'play.range': 'Questions {first}–{last} of {count}',
  'play.rangeOpen': 'Questions {first}–{last} of up to {count}',
  'play.section': 'Part {number} of {count}: {title}',
  'play.back': 'Back',
  'play.next': 'Next',
  'play.changed':
    'The quiz has changed since you began. We kept your other answers; this question is new or reworded.',
  'play.failed': 'The questions did not load.',
  'play.unsaved': 'This browser is not saving your answers, so keep the page open.',

  'likert.agree': 'Agree',
  'likert.disagree': 'Disagree',
  'likert.1': 'Fully agree',
  'likert.2': 'Mostly agree',
  'likert.3': 'Slightly agree',
  'likert.4': 'Neutral',
  'likert.5': 'Slightly disagree',
  'likert.6': 'Mostly disagree',
  'likert.7': 'Fully disagree',
  'likert.keys': 'Press 1 to 7, or use the arrow keys and Enter.',
  'likert.keysFrom': 'Press {first} to {last}, or use the arrow keys and Enter.',
};
