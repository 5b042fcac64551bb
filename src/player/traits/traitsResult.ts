import { bandOf, type Dimension, type Scores } from '../../engine/dimension.ts';
import { matchingOf } from '../../engine/matchings/all.ts';
import { own } from '../../engine/own.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';
import { statWords } from '../../words/en/stats.ts';
import { sayFrom } from '../../words/say.ts';
import { bareResult } from '../attempt/attempt.ts';
import { drawRose, type Petal } from './drawRose.ts';
import { traitColour } from './traitColour.ts';
import { traitFill } from './traitFill.ts';

/** Where a player stands on a trait that is no facet. */
export interface Trait extends Petal {
  dimension: Dimension;
  score: number;
}

/** The traits that have a score, in the quiz's order. */
function traitsOf(quiz: Quiz, scores: Scores): Trait[] {
  return quiz.dimensions.flatMap((dimension) => {
    const score = own(scores, dimension.id);
    if (dimension.parent || score === undefined) return [];
    const fill = traitFill(quiz, dimension, score);
    return { dimension, score, fill, colour: traitColour(quiz, dimension) };
  });
}

/** A trait by its band, or else its pole. A name that others share, such as "High", gets the trait's too. */
function sayTrait({ dimensions }: Quiz, say: Say, { dimension, score, fill }: Trait): string {
  const { label, left, right } = dimension;
  const pole = fill === 0.5 ? '' : fill > 0.5 ? right : left;
  const name = bandOf(dimension, score)?.title ?? pole;
  const level = fill > 0.6 ? 'high' : fill < 0.4 ? 'low' : 'middle';
  if (!name) return say(`traits.${level}`, { label });
  const namesakes = dimensions.filter((each) =>
    [each.left, each.right, ...(each.bands ?? []).map(({ title }) => title)].includes(name),
  );
  return namesakes.length > 1 ? say('traits.named', { band: name, label }) : name;
}

/**
 * What stands in for a result in a traits quiz, so that a card, a poster or a party can draw it.
 *
 * - Its `id` is empty and it is not in `quiz.results`, so it has no number and no page of its own.
 * - Its `title` is the player's most marked band, and its `tagline` the next two.
 * - Its `art.portrait` is a square SVG, as a `data:` address, in the colours of the quiz's style: a
 *   flower with a petal for each trait. Draw it in every style, the plain one too.
 */
function traitsResult(quiz: Quiz, scores: Scores): Result {
  const say = sayFrom(quiz.locale, { ...statWords, ...quiz.words });
  const traits = traitsOf(quiz, scores);
  const isInner = ({ dimension, score }: Trait): number =>
    Number(
      dimension.bands?.slice(1, -1).some((band) => band === bandOf(dimension, score)) ?? false,
    );
  const marked = [...traits].sort(
    (a, b) => isInner(a) - isInner(b) || Math.abs(b.fill - 0.5) - Math.abs(a.fill - 0.5),
  );
  const [title = quiz.title, ...others] = marked
    .slice(0, 3)
    .map((each) => sayTrait(quiz, say, each));
  return {
    ...bareResult(quiz),
    title,
    tagline: others.join(' · ') || undefined,
    hue: marked[0]?.colour ?? quiz.look.theme.accent,
    art: { portrait: drawRose(traits, quiz.look) },
  };
}

/** The result to show for a finish or a link, unless the quiz no longer has it. */
export function resultToShow(quiz: Quiz, id: string, scores: Scores): Result | undefined {
  if (matchingOf(quiz).hasResults) return quiz.results.find((result) => result.id === id);
  return id === '' ? traitsResult(quiz, scores) : undefined;
}
