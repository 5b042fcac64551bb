/** The words of erasing what was sent to the responses service. */
export const eraseWords = {
  'erase.open': 'Erase what I sent',
  'erase.ask':
    'Erase all your answers to these questions from {host}? The copy on this device stays.',
  'erase.yes': 'Erase',
  'erase.no': 'Keep them',
  'erase.erasing': 'Erasing…',
  'erase.waiting':
    'Not erased yet: {host} cannot be reached. This page keeps trying, and so will your next visit.',
  'erase.erased': 'What you sent has been erased from {host}.',
  'erase.nothing': '{host} found nothing of yours to erase.',
  'erase.refused': 'Not erased: {host} refused. Ask whoever runs it to erase your answers.',
};
