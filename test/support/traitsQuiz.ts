const bands = (middle, high) => [
  { id: 'low', title: 'Low', text: 'It seldom shows.' },
  { id: 'middle', from: middle, title: 'Middling' },
  { id: 'high', from: high, title: 'High', text: 'It shows every day.' },
];

/** A traits quiz, by file name: two percent traits, and a facet that scores from 1 to 3. */
export const traitsQuiz = {
  quiz: {
    title: 'Habits',
    matching: 'traits',
    scale: ['Never', 'Sometimes', 'Always'].map((label, index) => ({ label, value: index + 1 })),
  },
  dimensions: [
    { id: 'order', label: 'Order', percent: true, bands: bands(40, 70) },
    { id: 'lists', label: 'Lists', parent: 'order', bands: bands(2, 3) },
    { id: 'pace', label: 'Pace', percent: true, left: 'Slow', right: 'Quick' },
  ],
  questions: [
    { id: 'write', type: 'likert', prompt: 'I write lists.', weights: { order: 1, lists: 1 } },
    { id: 'run', type: 'likert', prompt: 'I run for the bus.', weights: { pace: 1 } },
  ],
};
