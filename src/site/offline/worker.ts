import { cacheNames, clientsClaim } from 'workbox-core';
import { matchPrecache, precache } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import type { OfflinePlan } from '../../format/site.ts';

interface WorkerEvent extends Event {
  data: unknown;
  waitUntil(work: Promise<unknown>): void;
}

/** The build writes this ahead of the worker, so each deploy is a new worker. */
declare const plan: OfflinePlan;

const patienceMs = 3000;
const home = new URL('.', location.href);
const on = (type: string, work: (event: WorkerEvent) => Promise<unknown>): void =>
  addEventListener(type, (event) => (event as WorkerEvent).waitUntil(work(event as WorkerEvent)));

// There is no `skipWaiting`: a new worker clears the old files only when no tab is using them.
clientsClaim();
precache(plan.shell);

async function keep({ key, files }: OfflinePlan['editions'][number]): Promise<void> {
  const cache = await caches.open(cacheNames.runtime);
  await Promise.all(files.map(async (file) => (await cache.match(file)) ?? cache.add(file)));
  await cache.put(key, new Response());
}

on('message', async ({ data }) => {
  const wanted = plan.editions.find(({ files }) => files[0] === data);
  if (wanted) await keep(wanted);
});

// Whatever played offline before a deploy does so after it, or the old worker stays.
on('install', async () => {
  const cache = await caches.open(cacheNames.runtime);
  for (const edition of plan.editions) if (await cache.match(edition.key)) await keep(edition);
});

on('activate', async () => {
  const cache = await caches.open(cacheNames.runtime);
  const current = new Set(
    plan.editions
      .flatMap(({ key, files }) => [key, ...files])
      .map((path) => new URL(path, home).href),
  );
  for (const request of await cache.keys())
    if (!current.has(request.url)) await cache.delete(request);
});

// The page names every other file by its content, so a fresh page brings a whole deploy, unmixed.
registerRoute(
  ({ request, url }) =>
    request.mode === 'navigate' && url.pathname.replace(/index\.html$/, '') === home.pathname,
  async ({ request }) => {
    // GitHub Pages lets a browser reuse the page for ten minutes without asking.
    const fresh = fetch(request, { cache: 'no-cache' });
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, patienceMs));
    const response = await Promise.race([fresh, late]).catch(() => undefined);
    return response && response.status < 500
      ? response
      : ((await matchPrecache('index.html')) ?? fresh);
  },
);

registerRoute(
  ({ url }) => ['assets/', 'quizzes/'].some((folder) => url.href.startsWith(home.href + folder)),
  async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
);
