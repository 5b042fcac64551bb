import { expect, it } from 'vitest';
import { fixedSource } from '../../../src/server/quizzes/sources.ts';
import { temporaryFolder } from '../../support/quizFolder.ts';
import { anonymousToken } from '../client.ts';
import { compileFeast, feastFiles, type Changes } from '../feast.ts';
import { finished, intake, rewritten } from '../intake.ts';
import type { Start } from '../rig.ts';

const download = (url: string, token: string, more = ''): Promise<Response> =>
  fetch(`${url}/export.csv?name=intake${more}`, { headers: { authorization: `Bearer ${token}` } });

/** Responses as CSV. */
export function exportSuite(start: Start): void {
  it("exports each version's responses in its own words, to reviewers only", async () => {
    const { ada } = await start();
    const answers = { ...finished, wounds: -2, kit: [0, 2], day: '2024-02-29', mood: 4 };
    await ada.complete((await ada.create()).value, answers);
    const later = await start({}, fixedSource([(await intake('2', rewritten)).quiz]));
    await later.ada.create({ door: 1 });
    const { url, urls, reviewerToken } = later;

    const text = await (await download(url, reviewerToken)).text();
    expect(text).toContain('"result","score: nerve","Door? [door]","Name? [name]"');
    expect(text).toContain(
      '"The Bold",2,,"Ada","Pass","Yes",-2,"Rope, Lamp","2024-02-29","Neutral"',
    );
    expect(text).toContain(',,,,"Open",,');
    for (const filter of ['&version=1', '&status=complete']) {
      expect(await (await download(url, reviewerToken, filter)).text()).not.toContain('Open');
    }
    expect((await download(url, await anonymousToken(urls))).status).toBe(403);
    expect((await download(url, 'nonsense')).status).toBe(401);
    expect((await download(url, reviewerToken, '&version=9')).status).toBe(404);
  });

  it('keeps one column for a question that was reworded with `formerly`', async () => {
    const serve = async (changes: Changes) =>
      start({}, fixedSource([await compileFeast(temporaryFolder(feastFiles(changes)))]));
    await (await serve({ version: '1' })).ada.create({ dish: 0 }, { name: 'feast' });
    const { ada, url, reviewerToken } = await serve({ version: '2', isReworded: true });
    await ada.create({ dish: 1 }, { name: 'feast' });
    const headers = { authorization: `Bearer ${reviewerToken}` };
    const text = await (await fetch(`${url}/export.csv?name=feast`, { headers })).text();
    expect(text).toContain('"result","Which dish? [dish]","Chairs? [chairs]"\r\n');
    expect(text).toMatch(/",,,"Pie",\r\n.*",,,"Soup",\r\n$/);
  });

  it('lets no answer, option or heading become a formula', async () => {
    const { url, ada, reviewerToken } = await start();
    const names = [
      '=1+1',
      '+1',
      '-1',
      '@A1',
      ' =1',
      '\t=1',
      '\r\n=1',
      '＝1',
      'a;=1',
      'a\n=1',
      '"=1',
    ];
    for (const name of names) await ada.create({ name, kit: [1] });
    const text = await (await download(url, reviewerToken)).text();
    expect(text).toContain(`"'=Kit? [kit]"`);
    expect(text).toContain(`"'=1+1",,,,"'@Salt"`);
    expect(text).not.toMatch(/(^|[,;\t\r\n])[\s"]*[=+\-@＝]/);
  });
}
