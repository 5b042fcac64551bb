import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defaults } from '../src/server/settings.ts';
import { startService } from '../src/server/startService.ts';
import { compileFeast, feastFiles, redeployable, reordered } from '../test/service/feast.ts';
import { withEmptyCluster } from '../test/support/emptyCluster.ts';
import { expect, siteFrom, test } from './support/fixtures.ts';
import { press } from './support/intake.ts';

function write(name, files) {
  const folder = test.info().outputPath(name);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), JSON.stringify(content));
  }
  return folder;
}

test.use({ locale: 'zh-CN' });

test('answers to an edition that the service lacks wait, and go out later from any page', async ({
  page,
  host,
}) => {
  const edition = (version, dishes?) =>
    compileFeast(write(version, feastFiles({ version, dishes })));
  const source = redeployable([await edition('1')]);
  const data = await withEmptyCluster(test.info().outputPath('database'));
  const service = await startService(source, { ...defaults, port: 0, data });
  const headers = { authorization: `Bearer ${await service.reviewerToken()}` };
  async function rows() {
    const response = await fetch(`${service.url}/export.csv?name=feast`, { headers });
    return (await response.text()).split('\r\n').filter((line) => /draft|"complete"/.test(line));
  }

  try {
    const site = write('site', {
      ...feastFiles({ version: '1', dishes: reordered }),
      'other/quiz.json': { title: 'Other', matching: 'none' },
      'other/questions.json': [{ id: 'why', type: 'text', prompt: 'Why?' }],
      'site.json': { service: service.url, quizzes: ['other', 'feast'] },
    });
    host.deploy(await siteFrom(join(site, 'site.json')));
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto('', { waitUntil: 'networkidle' });
    expect(requests.filter((url) => /startSync|graphql/.test(url))).toEqual([]);

    await page.goto('#/q/feast/quiz');
    await page.getByRole('radio', { name: '馅饼' }).check();
    await press(page, '下一步');
    await page.getByRole('textbox').fill('2');
    await press(page, '完成');
    await expect(page.getByRole('heading', { name: '你的回答' })).toBeVisible();
    await expect(page.getByText('对方还没有这一版题目')).toBeVisible();
    expect(await rows()).toEqual([]);

    await page.goto('icon.svg');
    source.deploy([await edition('2', reordered)]);
    await page.goto('#/quizzes');
    await expect.poll(rows).toEqual([expect.stringMatching(/"2","complete".*"Pie",2$/)]);
    expect(requests.some((url) => url.includes('startSync'))).toBe(true);
  } finally {
    await service.close();
  }
});
