import { describe, expect, it } from 'vitest';
import { evaluate } from '../src/engine/match.ts';
import { randomPlay, playableQuestions } from '../src/engine/plays.ts';
import { seededRandom } from '../src/engine/random.ts';
import { speaker } from '../src/words/speaker.ts';
import { compileQuiz } from '../src/node/compileQuiz.ts';
import { readQuiz } from '../src/node/disk/readQuiz.ts';
import { faultsOf } from './support/faults.ts';
import { quizFolder } from './support/quizFolder.ts';

it.each(['classes', 'ship'])(
  '%s is whole in Chinese, and the same choices give the same outcome',
  async (name) => {
    const { compiled, diagnostics } = await compileQuiz(`data/${name}`);
    const {
      quiz,
      translations: [chinese],
    } = compiled;
    expect(diagnostics).toEqual([]);
    expect([chinese.locale, chinese.language]).toEqual(['zh-CN', '简体中文']);
    for (const { prompt } of chinese.questions) expect(prompt).toMatch(/\p{Script=Han}/u);
    expect(chinese.questions.map(({ fingerprint }) => fingerprint)).toEqual(
      quiz.questions.map(({ fingerprint }) => fingerprint),
    );
    const [turns, random] = [playableQuestions(quiz.questions), seededRandom(name)];
    for (let play = 0; play < 100; play++) {
      const answers = randomPlay(turns, random);
      expect(evaluate(chinese, answers)).toEqual(evaluate(quiz, answers));
    }
  },
);

describe('SHIP', () => {
  const { rules } = readQuiz('data/ship').source;
  const resultOf = (point) =>
    evaluate(
      rules,
      Object.fromEntries(
        rules.questions.map((question) => [question.id, point(Object.values(question.weights)[0])]),
      ),
    );

  it('has five statements for each dimension, in both directions', () => {
    expect(rules.questions).toHaveLength(20);
    for (const { id } of rules.dimensions) {
      const weights = rules.questions.flatMap((question) => question.weights[id] ?? []).sort();
      expect(['-1,-1,1,1,1', '-1,-1,-1,1,1']).toContain(weights.join());
    }
  });

  it('spells the left poles for a tie, and reaches 15 either way', () => {
    expect(resultOf(() => 4).result).toBe('COLG');
    const right = resultOf((weight) => (weight > 0 ? 1 : 7));
    expect([right.result, ...Object.values(right.scores)]).toEqual(['TAPW', 15, 15, 15, 15]);
  });

  it('gives each of 16 personas a quote, a description, two profiles and a picture of its own', () => {
    const parts = [
      (r) => r.tagline,
      (r) => r.lore,
      (r) => r.sections[0].text,
      (r) => r.sections[1].text,
      (r) => JSON.stringify(r.character),
    ];
    for (const part of parts)
      expect(new Set(rules.results.map(part).filter(Boolean)).size).toBe(16);
  });
});

describe('a language that an author adds', () => {
  const french = {
    questions: {
      door: { prompt: 'Une porte.', options: { think: 'Réfléchir', force: 'Forcer' } },
      rivr: { prompt: 'Un fleuve.' },
    },
    interface: { 'play.back': 'Retour', 'play.progress': 'Question {numero}', 'play.nxt': 'Suite' },
  };

  it('matches options by id, and falls back to the base language word by word', async () => {
    const base = { interface: { 'play.next': 'Onward' } };
    const { compiled } = await compileQuiz(
      quizFolder({ 'locales/FR.json': french, 'locales/en.json': base }),
    );
    const [{ locale, questions, words }] = compiled.translations;
    expect(questions[0].options).toMatchObject([
      { text: 'Forcer', weights: { power: 2 } },
      { text: 'Réfléchir' },
    ]);
    expect(questions[1].prompt).toBe(compiled.quiz.questions[1].prompt);
    expect(
      ['play.back', 'play.next', 'nav.cards'].map((key) => speaker(locale, words)(key)),
    ).toEqual(['Retour', 'Onward', 'Cards']);
  });

  it('has its missing words listed, and those that match nothing', () => {
    const faults = faultsOf({ 'locales/fr.json': french });
    expect(faults).toContain('`questions.rivr` matches nothing in the quiz; did you mean `river`?');
    expect(faults).toContain(
      '`questions.river` is missing `prompt`, `options.force`, `options.think`',
    );
    expect(faults).toContain('unknown field `play.nxt`; did you mean `play.next`?');
    expect(faults).toContain('nothing fills the gap `{numero}`; did you mean `number`?');
    expect(faults).toMatch(/interface words are missing, and fall back: .*nav\.cards/);
    expect(faults).not.toContain('error');
  });

  it('cannot change a weight', async () => {
    const locale = { questions: { door: { weights: { power: 99 } } } };
    const { compiled, diagnostics } = await compileQuiz(quizFolder({ 'locales/de.json': locale }));
    expect(compiled.translations[0].questions).toEqual(compiled.quiz.questions);
    expect(diagnostics.map(({ message }) => message)).toContain('unknown field `weights`');
  });

  it('is asked for when the interface does not speak the base language', () => {
    expect(faultsOf({ 'quiz.json': { locale: 'ar' } })).toBe(
      'quiz.json:2:13: warning: the interface has no words in `ar`, so buttons and reports stay in English; add them under `interface` in locales/ar.json',
    );
    expect(faultsOf({ 'quiz.json': { locale: 'en-AU' } })).toBe('');
    expect(faultsOf({ 'quiz.json': { locale: 'zh' } })).toBe('');
  });

  it('must be named for a language', () => {
    expect(faultsOf({ 'locales/french.json': {} })).toContain(
      'error: `french.json` is not named for a language',
    );
  });
});
