import { own } from '../../own.ts';
import { profileDistance } from '../profile.ts';
import type { Explanation } from './explanation.ts';

/** A result stands for the poles on which its profile is well away from the average profile. */
export const profileExplanation: Explanation = {
  leanings({ dimensions, results }, { profile = {} }) {
    return new Map(
      dimensions.flatMap(({ id }): [string, 1 | -1][] => {
        const target = own(profile, id);
        const all = results.flatMap((result) => own(result.profile ?? {}, id) ?? []);
        const mean = all.reduce((sum, each) => sum + each, 0) / all.length;
        const deviation = Math.hypot(...all.map((each) => each - mean)) / Math.sqrt(all.length);
        if (target === undefined || Math.abs(target - mean) <= deviation / 2) return [];
        return [[id, target > mean ? 1 : -1]];
      }),
    );
  },
  checks: () => [],
  miss({ dimensions }, result, ranking) {
    const scores = Object.fromEntries(dimensions.map(({ id }) => [id, ranking.score(id)]));
    return { shortfall: profileDistance(dimensions, result, scores), failed: [] };
  },
};
