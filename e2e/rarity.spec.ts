import { readFileSync, writeFileSync } from 'node:fs';
import { smallQuiz } from '../test/support/quizFolder.ts';
import { expect, siteFrom, test } from './support/fixtures.ts';
import { writeQuiz } from './support/settings.ts';

test.use({ isTabShared: true });

test('a card says how rare it is from the file at once, and live when the service answers', async ({
  page,
  host,
}) => {
  const totals = JSON.parse(readFileSync('test/formats/totals/1.json', 'utf8'));
  const files = Object.entries(smallQuiz).map(([name, value]) => [name.split('.')[0], value]);
  writeQuiz('small', { ...Object.fromEntries(files), ui: { art: 'plain' }, totals });
  const site = test.info().outputPath('site.json');
  writeFileSync(site, JSON.stringify({ service: host.url, quizzes: ['small'] }));
  const built = await siteFrom(site);
  await host.deploy(built);
  const holders = [...built].filter(([, content]) => String(content).includes('"players":110'));
  expect(holders).toHaveLength(1);

  const requests = [];
  await page.route('**/graphql', (route) => void requests.push(route));
  await page.goto('#/', { waitUntil: 'networkidle' });
  expect(requests).toEqual([]);

  await page.goto('#/card/sage');
  await expect(page.getByText('27% of 110 players got this result')).toBeVisible();
  await expect(page.getByText('Higher than 72% of players')).toBeVisible();
  await expect.poll(() => requests.length).toBe(1);
  const value = { ...totals, players: 2800, results: { sage: 168 } };
  await requests[0].fulfill({ json: { data: { value } } });
  await expect(page.getByText('6% of 2,800 players got this result')).toBeVisible();
});
