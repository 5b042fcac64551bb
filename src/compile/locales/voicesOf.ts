import type { Quiz } from '../../format/quiz.ts';
import type { Voice } from '../../words/builtInWords.ts';

/** The voices that the interface takes for a quiz's kind and look. */
export function voicesOf({ matching, look, art }: Quiz): Voice[] {
  if (matching === 'none') return ['form'];
  const style = look.art === 'glass' && art.cover ? 'doorless' : look.art;
  return matching === 'rules' || matching === 'code' ? [style] : [style, matching];
}
