import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../engine/random.ts';
import { standInWindow } from './standInWindow.ts';

describe('standInWindow', () => {
  it('takes its figure from the title when an icon has that name', () => {
    expect(standInWindow('The Quiet Fox', seededRandom('a')).figure).toBe('fox');
  });

  it('gives varied, valid recipes to titles that name no icon', () => {
    const recipes = Array.from({ length: 200 }, (_, n) =>
      standInWindow('守', seededRandom(`${n}`)),
    );
    expect(new Set(recipes.map(({ figure }) => figure)).size).toBeGreaterThan(15);
  });
});
