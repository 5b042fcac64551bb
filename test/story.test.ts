import { describe, expect, it } from 'vitest';
import { repliesTo, withVariants } from '../src/engine/story.ts';
import { weightiestAnswers } from '../src/engine/weightiestAnswers.ts';
import { compileQuiz } from '../src/node/compileQuiz.ts';
import { readQuiz } from '../src/node/disk/readQuiz.ts';
import { createAttemptStore } from '../src/player/attempt/attemptStore.ts';
import { stepProgressOf } from '../src/player/form/stepProgress.ts';
import { layOutResponse } from '../src/player/review/layOutResponse.ts';
import { endingOf } from '../src/player/story/ending.ts';
import { sectionProgress } from '../src/player/ui/sectionProgress.ts';
import { splitEdition } from '../src/publish/website/splitEdition.ts';
import { formOf } from '../src/server/quizzes/form.ts';
import { speaker } from '../src/words/speaker.ts';
import { quizFolder } from './support/quizFolder.ts';
import { chose, storyQuiz } from './support/storyQuiz.ts';

const folderWith = (files) => quizFolder({ ...storyQuiz, ...files });
const quizWith = async (files) => (await compileQuiz(folderWith(files))).compiled.quiz;
const [door, river] = storyQuiz['questions.json'];
const sore = 'A river, and your arm hurts.';
const say = speaker('en');

describe('compiling a story', () => {
  const varied = (...variants) => ({ 'questions.json': [door, { ...river, variants }] });
  const ended = (...epilogue) => ({ 'quiz.json': { epilogue } });
  const related = (field, ...ids) => ({
    'results.json': [
      { id: 'a', title: 'A', [field]: ids.map((result) => ({ result, text: 'Why' })) },
      { id: 'b', title: 'B' },
    ],
  });
  const variant = { id: 'v', when: chose('force'), prompt: 'Again?' };
  const line = { id: 'l', text: 'Done.' };
  const answered = (question) => ({ type: 'answered', question });

  it.each([
    ['duplicate id `v`', varied(variant, variant)],
    ['`door` has no option `kick`', varied({ ...variant, when: chose('kick') })],
    ['circular reference', varied({ ...variant, when: answered('river') })],
    ['forward reference', { 'questions.json': [{ ...river, variants: [variant] }, door] }],
    ['duplicate id `l`', ended(line, line)],
    ['unknown question `dor`', ended({ ...line, when: answered('dor') })],
    ['unknown result `c`', related('allies', 'c')],
    ['`a` is among its own rivals', related('rivals', 'a')],
    ['`b` is in `allies` twice', related('allies', 'b', 'b')],
  ])('reports %s', (message, files) => {
    const errors = readQuiz(folderWith(files)).diagnostics.filter(
      (each) => each.severity === 'error',
    );
    expect(errors.map((error) => error.message)).toEqual([expect.stringContaining(message)]);
  });

  it('leaves fingerprints, weights and the version that the service knows as they were', async () => {
    const { compiled } = await compileQuiz(quizFolder());
    const [told, bare] = [formOf(await quizWith()), formOf(compiled.quiz)];
    expect(told.questions).toEqual(bare.questions);
    expect(told.version).toBe(bare.version);
  });

  it('keeps the story out of the landing file, and allies with the long texts', async () => {
    const { landing, data, prose } = splitEdition(await quizWith());
    expect(JSON.stringify(landing)).not.toMatch(/splinters|arm hurts|There is tea|One of you/);
    expect(JSON.stringify(data)).not.toContain('One of you');
    expect(prose[0].allies).toEqual([{ result: 'sage', text: 'One of you thinks.' }]);
  });

  it('translates by id, and names what is missing or matches nothing', async () => {
    const french = {
      epilogue: { tea: 'Du thé.' },
      questions: { river: { replies: { think: 'Un pont.' }, variants: { later: 'Jamais.' } } },
      results: { brute: { allies: { sage: 'Un sage.' }, rivals: { sage: 'Non.' } } },
    };
    const { compiled, diagnostics } = await compileQuiz(folderWith({ 'locales/fr.json': french }));
    const [{ epilogue, questions, results }] = compiled.translations;
    expect(epilogue.map(({ text }) => text)).toEqual(['A bill for the door arrives.', 'Du thé.']);
    expect(questions[1].options.map(({ reply }) => reply)).toEqual(['You are soaked.', 'Un pont.']);
    expect(questions[1].variants.map(({ prompt }) => prompt)).toEqual([sore, 'Jamais.']);
    expect(results[0].allies).toEqual([{ result: 'sage', text: 'Un sage.' }]);
    const said = diagnostics.map(({ message }) => message).join('\n');
    for (const part of [
      'missing `bill`',
      '`replies.force`',
      '`variants.sore`',
      'rivals.sage` matches',
    ])
      expect(said).toContain(part);
  });
});

describe('playing a story', () => {
  it('asks and quotes the first variant that holds, with its scene, as answers change', async () => {
    const sections = [
      { id: 'a', title: 'A' },
      { id: 'b', title: 'B', from: 'river' },
    ];
    const quiz = await quizWith({ 'ui.json': { sections } });
    const store = createAttemptStore(quiz, 'story');
    store.answer(quiz.questions[0], 0);
    const attempt = store.current();
    const { image } = quiz.questions[1].variants[0];
    expect(image).not.toBe(quiz.questions[1].image);
    expect(stepProgressOf(quiz, attempt).steps[1]).toMatchObject({
      image,
      questions: [{ prompt: sore }],
    });
    expect(sectionProgress(say, quiz, attempt, attempt.path[1]).sizes).toEqual([1, 1]);

    const answers = { door: 0, river: 0 };
    expect(layOutResponse(quiz, say, answers, 'respondent')[0].rows[1].label).toBe(sore);
    const weightiest = weightiestAnswers(quiz, quiz.results[0], answers, 2);
    expect(weightiest.map(({ question }) => question.prompt)).toContain(sore);

    store.answer(quiz.questions[1], 0);
    store.answer(quiz.questions[0], 1);
    expect(store.current().path[1]).toBe(quiz.questions[1]);
    expect(store.current().answers).toEqual({ door: 1, river: 0 });
  });

  it('recalls nothing of an answer whose question is hidden', () => {
    const variants = [{ when: { type: 'equals', question: 'b', value: 0 }, prompt: 'Recalled' }];
    const questions = [
      { id: 'a' },
      { id: 'b', showIf: { type: 'equals', question: 'a', value: 0 } },
      { id: 'c', prompt: 'Plain', variants },
    ];
    const prompts = [0, 1].map((a) => withVariants(questions, { a, b: 0 })[2].prompt);
    expect(prompts).toEqual(['Recalled', 'Plain']);
  });

  it('replies to each tick of a multi question', () => {
    const question = { id: 'q', options: [{ reply: 'A' }, {}, { reply: 'C' }, { reply: 'D' }] };
    expect(repliesTo([question], { q: [2, 1, 0] })).toEqual(['A', 'C']);
    expect(repliesTo([question], {})).toEqual([]);
  });

  it('ends on the last answer, the last screen’s replies and the lines that hold', async () => {
    const quiz = await quizWith();
    expect(endingOf(quiz, { door: 0, river: 1 })).toMatchObject({
      oath: 'Think',
      replies: ['You find a bridge.'],
      epilogue: [{ id: 'bill' }, { id: 'tea' }],
    });
    expect(endingOf(quiz, { door: 1 })).toMatchObject({
      oath: undefined,
      epilogue: [{ id: 'tea' }],
    });
    const onOneScreen = { ...quiz, epilogue: undefined, layout: { perScreen: 2 } };
    expect(endingOf(onOneScreen, { door: 0, river: 1 })).toMatchObject({
      oath: undefined,
      replies: ['It splinters.', 'You find a bridge.'],
    });
  });
});
