import { expect, it } from 'vitest';
import { quizFolder } from '../../../test/support/quizFolder.ts';
import { compileSite } from '../../node/compileSite.ts';

const steps = [{ id: 'all', title: 'All', questions: ['door', 'river'], scene: { place: 'gate' } }];
const square = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';

it('lists a quiz under its author’s cover, or else under its first banner', async () => {
  const siteWith = async (cover) =>
    (await compileSite([quizFolder({ 'ui.json': { steps, cover }, 'assets/mine.svg': square })]))
      .site;
  const listed = ({ manifest }) => manifest.quizzes[0].picture.replace(/^.*?art\//, 'art/');
  const [covered, plain] = [await siteWith('mine.svg'), await siteWith(undefined)];
  expect(listed(covered)).toBe(covered.front.art.cover);
  expect(listed(plain)).toBe(plain.front.layout.steps[0].image);
});
