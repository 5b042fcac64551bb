import { expect, onTestFinished, test, vi } from 'vitest';
import { fetchPublished } from './fetchPublished.ts';
import { wouldStartingOverHelp } from './wouldStartingOverHelp.ts';

const status = (code) => () => new Response('', { status: code });
const pointsAt = (version) => () => Response.json({ format: 1, version });
const quiz = () => Response.json({ format: 1, art: {}, questions: [], results: [] });
const fallbackPage = () => new Response('<!doctype html>');
const offline = () => Promise.reject(new TypeError('Failed to fetch'));
const cutShort = () =>
  new Response(new ReadableStream({ start: (stream) => stream.error(new TypeError('Reset')) }));

test.each([
  [true, 'its version was removed', status(404), pointsAt('2'), quiz],
  [true, 'a bucket refuses only its version', status(403), pointsAt('2'), quiz],
  [true, 'an app’s page stands in for its version', fallbackPage, pointsAt('2'), quiz],
  [false, 'the player is offline', offline, offline, offline],
  [false, 'the store is down', status(503), status(503), status(503)],
  [false, 'its version fails for a moment', status(503), pointsAt('2'), quiz],
  [false, 'its download is cut short', cutShort, pointsAt('2'), quiz],
  [false, 'the store refuses every file', status(403), status(403), status(403)],
  [false, 'the whole quiz was removed', status(404), status(404), status(404)],
  [false, 'the missing version is the latest', status(404), pointsAt('1'), quiz],
  [false, 'the latest is missing too', status(404), pointsAt('2'), status(404)],
])('is %s for an attempt when %s', async (helps, _, first, latest, second) => {
  const files = { '1/quiz.json': first, latest, '2/quiz.json': second };
  vi.stubGlobal('fetch', async (address) => files[address.replace('/store/tea/', '')]());
  onTestFinished(() => void vi.unstubAllGlobals());
  const error = await fetchPublished('/store', 'tea', '1').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  const failure = { store: '/store', name: 'tea', version: '1', error };
  expect(await wouldStartingOverHelp(failure)).toBe(helps);
});
