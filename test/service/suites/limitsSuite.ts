import { getIntrospectionQuery } from 'graphql';
import { expect, it } from 'vitest';
import type { Start } from '../rig.ts';

function post(url: string, headers = {}, body = '{"query":"{__typename}"}'): Promise<Response> {
  return fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });
}

/** Origins, and the limits on size, depth and rate. */
export function limitsSuite(start: Start): void {
  it('answers pages on loopback by default, and otherwise only those listed', async () => {
    const [local, site] = ['http://localhost:5173', 'https://quiz.example.org'];
    const [open, listed] = [await start(), await start({ origins: [`${site}/forms/`] })];
    const allowed = async (url: string, origin: string) => {
      const { status, headers } = await post(url, { origin });
      return [status, headers.get('access-control-allow-origin')];
    };
    expect(await allowed(open.url, local)).toEqual([200, local]);
    expect(await allowed(open.url, site)).toEqual([403, null]);
    expect(await allowed(listed.url, local)).toEqual([403, null]);
    expect(await allowed(listed.url, site)).toEqual([200, site]);
    const asked = { method: 'OPTIONS', headers: { origin: site } };
    const { headers } = await fetch(`${listed.url}/graphql`, asked);
    expect(headers.get('access-control-allow-headers')).toContain('authorization');
  });

  it('refuses a body that is too large, or is not one operation in JSON', async () => {
    const { url, ada } = await start({ maxBody: 1000 });
    expect(await ada.create({ name: 'x'.repeat(500_000) })).toMatchObject({
      status: 413,
      code: 'TOO_LARGE',
      message: 'A request may have at most 1000 bytes.',
    });
    for (const body of ['{', 'null', '[]', '{}']) {
      expect((await post(url, {}, body)).status).toBe(400);
    }
  });

  it('refuses deep, wide and circular queries, but not introspection', async () => {
    const { ada } = await start({ maxDepth: 3 });
    for (const query of [
      '{responses{...page}} fragment page on ResponsePage{items{result{id}}}',
      `{${[...'abcdefghijk'].map((alias) => `${alias}:responses{next}`).join(' ')}}`,
    ]) {
      expect((await ada.ask(query)).code).toBe('QUERY_TOO_COMPLEX');
    }
    expect((await ada.ask('{...a} fragment a on Query{...a}')).message).toMatch(/itself|200/);
    expect((await ada.ask('{a'.repeat(50_000))).message).toContain('2000 tokens');
    expect((await ada.ask('{responses{items{id}}}')).message).toBeUndefined();
    expect((await ada.ask(getIntrospectionQuery())).message).toBeUndefined();
  });

  it('limits the rate of each address, and still reports its health', async () => {
    const { url } = await start({ rateLimit: 2, trustProxy: 1 });
    const from = (addresses: string) => post(url, { 'x-forwarded-for': addresses });
    await from('192.0.2.1');
    await from('192.0.2.1');
    const refused = await from('192.0.2.9, 192.0.2.1');
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await from('192.0.2.2')).status).toBe(200);
    const health = await fetch(`${url}/health`, { headers: { 'x-forwarded-for': '192.0.2.1' } });
    expect(await health.json()).toEqual({ status: 'ok' });
  });
}
