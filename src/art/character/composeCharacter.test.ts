import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { composeCharacter } from './composeCharacter.ts';
import { characterRecipe } from './recipe.ts';

const draw = (recipe: object): string => composeCharacter(characterRecipe.parse(recipe));

describe('composeCharacter', () => {
  it('draws a 780 square from an empty recipe', () => {
    expect(draw({})).toContain('width="780" height="780" viewBox="0 0 780 780"');
  });

  it('gives every choice of every field a small, sound picture of its own', () => {
    for (const [field, schema] of Object.entries(characterRecipe.shape)) {
      const choices = schema.unwrap();
      if (!('options' in choices)) continue;
      const pictures = choices.options.map((choice) => draw({ [field]: choice }));
      expect(new Set(pictures).size, field).toBe(pictures.length);
      for (const picture of pictures) {
        expect(picture).not.toMatch(/NaN|undefined|<text|filter/);
        expect(gzipSync(picture).length).toBeLessThan(5000);
      }
    }
  });

  it('refuses a hue that is not a plain colour', () => {
    expect(characterRecipe.safeParse({ hue: 'url(#a)' }).success).toBe(false);
  });
});
