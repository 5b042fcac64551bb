import type { Fillings, Say } from '../../words/say.ts';
import type { Cover, Reading } from './readParty.ts';

const about = ({ name, champions }: Cover): Fillings => ({
  pole: name,
  name: champions.map((seat) => seat.name),
});

/** The sentences under "Strengths" and "Blind spot". */
export function sayVerdict(
  say: Say,
  { strengths, blindSpots, isEven }: Reading,
): Record<'strengths' | 'blindSpot', string[]> {
  if (isEven) return { strengths: [say('party.even')], blindSpot: [] };
  const sayTie = (covers: Cover[]): string =>
    say('party.tie', { poles: covers.map(({ name }) => name) });
  const led = strengths.map((cover) =>
    say(cover.champions.length > 1 ? 'party.strengthTie' : 'party.strength', about(cover)),
  );
  const level = strengths.filter(({ mean }) => mean === strengths.at(-1)?.mean);
  if (level.length > 1) led.push(sayTie(level));
  if (led.length === 0 && blindSpots.length > 0) led.push(say('party.none'));
  return {
    strengths: led,
    blindSpot:
      blindSpots.length > 1
        ? [sayTie(blindSpots)]
        : blindSpots.map((cover) => say('party.blind', about(cover))),
  };
}
