import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { expect, it, onTestFinished, vi } from 'vitest';
import { loopbackServer } from '../../support/loopbackServer.ts';
import { anonymousToken, client, hostToken, jwtSecret } from '../client.ts';
import type { Start } from '../rig.ts';

/** Who is who, and what each may do. */
export function accessSuite(start: Start): void {
  it("keeps users from each other's responses, and lets a reviewer read but not change them", async () => {
    const { urls, ada, reviewer } = await start();
    const bob = client(urls, await anonymousToken(urls));
    const { value: hers } = await ada.create({ name: 'Ada' }, { key: 'same' });
    for (const reply of [bob.read(hers.id), bob.update(hers, {}), bob.complete(hers)]) {
      expect((await reply).code).toBe('NOT_FOUND');
    }
    expect((await bob.list()).value.items).toEqual([]);
    for (const args of [`user:"${hers.user}"`, 'everyone:true,name:"intake"']) {
      expect((await bob.list(args)).code).toBe('FORBIDDEN');
      expect((await reviewer.list(args)).value.items).toEqual([hers]);
    }
    expect((await bob.create({}, { key: 'same' })).value.id).not.toBe(hers.id);
    expect((await reviewer.update(hers, {})).code).toBe('FORBIDDEN');
    expect((await reviewer.read(hers.id)).value).toEqual(hers);
  });

  it("accepts only the host's own unexpired tokens for this audience", async () => {
    const earlier = await anonymousToken((await start()).urls);
    const { urls } = await start({ jwtSecret, jwtIssuer: 'guild', jwtAudience: 'forms' });
    const claims = { sub: 'ada', iss: 'guild', aud: 'forms' };
    expect((await client(urls, await hostToken(claims)).create()).value.user).toBe('ada');
    const changes = [{ exp: 1 }, { aud: 'x' }, { iss: 'x' }, { iss: 'oathglass:' }, { sub: '' }];
    for (const token of [
      undefined,
      'nonsense',
      earlier,
      new UnsecuredJWT(claims).encode(),
      await hostToken(claims, 'another secret, which is just as long'),
      await hostToken({ ...claims, sub: 'oathglass:anonymous:1' }),
      ...(await Promise.all(changes.map((change) => hostToken({ ...claims, ...change })))),
    ]) {
      expect((await client(urls, token).create()).code).toBe('UNAUTHENTICATED');
    }
    expect((await client(urls).ask('mutation{anonymousToken}')).code).toBe('FORBIDDEN');
  });

  it("finds the reviewer role in the host's claim, beside anonymous players", async () => {
    const roles = { reviewerRole: 'healer', roleClaim: 'realm.roles' };
    const { urls, ada } = await start({ jwtSecret, anonymous: true, ...roles });
    const { id } = (await ada.create()).value;
    const healer = client(urls, await hostToken({ realm: { roles: ['healer'] } }));
    const other = client(urls, await hostToken({ role: 'healer', reviewer: true }));
    expect((await healer.read(id)).value.id).toBe(id);
    expect((await other.read(id)).code).toBe('NOT_FOUND');
  });

  it('verifies with a JWKS, and does not blame the token while that is down', async () => {
    const log = vi.spyOn(console, 'error').mockReturnValue();
    onTestFinished(() => log.mockRestore());
    const [ours, theirs] = [await generateKeyPair('ES256'), await generateKeyPair('ES256')];
    const keys = [await exportJWK(ours.publicKey)];
    let status = 500;
    const jwksUrl = await loopbackServer((_, response) =>
      response.writeHead(status).end(JSON.stringify({ keys })),
    );
    const { urls } = await start({ jwksUrl });
    const sign = ({ privateKey }: typeof ours) =>
      new SignJWT({ sub: 'ada' })
        .setExpirationTime('1h')
        .setProtectedHeader({ alg: 'ES256' })
        .sign(privateKey);

    const ada = client(urls, await sign(ours));
    expect((await ada.create()).code).toBe('UNAVAILABLE');
    status = 200;
    expect((await ada.create()).value.user).toBe('ada');
    for (const token of [await sign(theirs), await hostToken()]) {
      expect((await client(urls, token).create()).code).toBe('UNAUTHENTICATED');
    }
  });

  it('does not start with a short secret', async () => {
    await expect(start({ jwtSecret: 'short' })).rejects.toThrow('at least 32 bytes');
  });
}
