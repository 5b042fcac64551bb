import type { Files } from '../../format/files.ts';
import { sendFile } from '../../node/http/sendFile.ts';
import { loadBuild } from '../../node/loadBuild.ts';
import { refusal } from '../faults.ts';
import type { Route } from '../graphql/createApi.ts';
import { requireReviewer, type Users } from '../users/createUsers.ts';

const folder = '/review';

const policy = [
  "default-src 'none'",
  ...['script', 'style', 'font', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

/** Whether a path belongs to the reviewer's page. */
export function isReviewPath(path: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/**
 * The reviewer's page, and the API at an address of the page's own. Behind a proxy the service
 * cannot know its own origin, so these are outside `--origins`. Instead they grant nothing to other
 * origins, and the API here answers only a reviewer.
 */
export function reviewPageRoute(users: Users, api: Route): Route {
  let loading: Promise<Files> | undefined;

  async function loadFiles(): Promise<Files> {
    try {
      const files = await loadBuild('review');
      return new Map([...files].map(([path, content]) => [`review/${path}`, content]));
    } catch (error) {
      loading = undefined;
      throw error;
    }
  }

  return async (request, response) => {
    const path = request.url?.split('?', 1)[0];
    // It is relative, so that a proxy's prefix stays.
    if (path === folder) return void response.writeHead(308, { location: 'review/' }).end();
    if (path === `${folder}/graphql`) {
      requireReviewer(await users.identify(request.headers.authorization), 'use this page');
      return api(request, response);
    }
    response
      .setHeader('content-security-policy', policy)
      .setHeader('x-content-type-options', 'nosniff')
      .setHeader('referrer-policy', 'no-referrer');
    if (!sendFile(await (loading ??= loadFiles()), request, response)) {
      throw refusal('NOT_FOUND', `The reviewer's page is at ${folder}/.`);
    }
  };
}
