import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../engine/random.ts';
import { composeCast } from './composeCast.ts';
import { drawFigure } from './drawFigure.ts';
import { standInCharacter } from './standInCharacter.ts';

const cast = Array.from({ length: 20 }, (_, n) => standInCharacter(seededRandom(`${n}`)));

describe('composeCast', () => {
  it('finds a place for everyone in a cast of up to sixteen', () => {
    for (let count = 0; count <= 16; count++) {
      const present = cast.slice(0, count);
      const picture = composeCast(present);
      expect(picture).not.toMatch(/NaN|Infinity|undefined/);
      expect(present.every((recipe) => picture.includes(drawFigure(recipe)))).toBe(true);
    }
  });

  it('shows the first sixteen of a larger cast, within 16 KB gzipped', () => {
    expect(composeCast(cast)).toBe(composeCast(cast.slice(0, 16)));
    expect(gzipSync(composeCast(cast)).length).toBeLessThan(16_000);
  });
});
