import { expect, it } from 'vitest';
import { seededRandom } from '../../engine/random.ts';
import { totalsFromCounts, type Totals } from '../../engine/totals.ts';
import { builtInWords } from '../../words/builtInWords.ts';
import { speaker } from '../../words/speaker.ts';
import { sayRarity, sayStanding } from './sayRarity.ts';

const crowdOf = (totals: Partial<Totals>, locale = 'en', words = {}) => ({
  totals: { format: 1 as const, players: 2800, results: {}, dimensions: {}, ...totals },
  locale,
  say: speaker(locale, words),
});

it.each([
  [168, 2800, '6% of 2,800'],
  [11, 2800, '0.4% of 2,800'],
  [5, 1_000_000, '0.0005% of 1,000,000'],
  [999_995, 1_000_000, '99.9% of 1,000,000'],
  [100, 100, '100% of 100'],
])('says %i of %i as %s', (count, players, words) => {
  expect(sayRarity(crowdOf({ players, results: { bard: count } }), 'bard')).toBe(
    `${words} players share this class`,
  );
});

it('says of a hidden result only what is known', () => {
  const crowd = crowdOf({ withheld: 'bard' });
  expect(sayRarity(crowd, 'bard')).toBeUndefined();
  expect(sayRarity(crowd, 'constructor')).toBe('Fewer than 5 of 2,800 players share this class');
});

it('speaks in the quiz’s voice and language', () => {
  const crowd = crowdOf({ results: { tea: 168 } }, 'zh-CN', builtInWords('zh-CN', 'plain'));
  expect(sayRarity(crowd, 'tea')).toBe('2,800 位参与者中，6% 测出这个结果');
});

it('speaks of the pole that a score leans to, and of nothing where all scored alike', () => {
  const wit: Totals['dimensions'][string] = [
    [-2, 280],
    [0, 700],
  ];
  const crowd = crowdOf({ dimensions: { wit, nerve: [] } });
  const poles = { left: 'Plain', right: 'Sly', winner: 'left' as const };
  expect(sayStanding(crowd, 'wit', -1, poles)).toBe('Further towards “Plain” than 75% of players');
  expect(sayStanding(crowd, 'wit', -1)).toBe('Higher than 10% of players');
  expect(sayStanding(crowd, 'wit', -3)).toBe('Lower than 90% of players');
  expect(sayStanding(crowd, 'nerve', 1)).toBeUndefined();
});

it('never claims more than is true of a score, and never much less', () => {
  const random = seededRandom('standing');
  const scores = Array.from({ length: 1000 }, () => (random() - random()) * 9);
  const counts = new Map([['wit', new Map(scores.map((score) => [score, 1]))]]);
  const totals = totalsFromCounts({ players: 1000, results: new Map(), scores: counts });
  for (const score of scores.slice(0, 200)) {
    const words = sayStanding(crowdOf({ ...totals }), 'wit', score) ?? '';
    const [way, , percent = ''] = words.split(' ');
    const passed = scores.filter((each) => (way === 'Higher' ? each < score : each > score));
    const shortfall = passed.length / 10 - parseInt(percent);
    expect(shortfall).toBeGreaterThanOrEqual(0);
    expect(shortfall).toBeLessThan(3);
  }
});
