import { smallQuiz, type FolderFiles } from './quizFolder.ts';

const [door, river] = smallQuiz['questions.json'];
const [brute, ...others] = smallQuiz['results.json'];
const replying = (question, ...replies) => ({
  ...question,
  options: question.options.map((option, index) => ({ ...option, reply: replies[index] })),
});

/** A test of the first answer. */
export const chose = (value: string): object => ({ type: 'equals', question: 'door', value });

/** The files that make a story of the small quiz. */
export const storyQuiz: FolderFiles = {
  'quiz.json': {
    title: 'Small',
    epilogue: [
      { id: 'bill', when: chose('force'), text: 'A bill for the door arrives.' },
      { id: 'tea', text: 'There is tea.' },
    ],
  },
  'questions.json': [
    replying(door, 'It splinters.', 'It was never locked.'),
    {
      ...replying(river, 'You are soaked.', 'You find a bridge.'),
      variants: [
        {
          id: 'sore',
          when: chose('force'),
          prompt: 'A river, and your arm hurts.',
          scene: { place: 'gorge' },
        },
        { id: 'later', when: chose('force'), prompt: 'Never asked.' },
      ],
    },
  ],
  'results.json': [
    { ...brute, allies: [{ result: 'sage', text: 'One of you thinks.' }] },
    ...others,
  ],
};
