// A link preview's page loads this, to lead a person on to the route that crawlers cannot see.
// So does the page for unknown paths, which has no route of its own.
const { src, dataset } = document.currentScript;
const { route, sharedRoute } = dataset;
const { pathname, search, hash } = location;

/** The path without what a sentence or another site added to its end. */
function tidyPath() {
  const root = new URL('.', src).pathname;
  if (!pathname.startsWith(root)) return pathname;
  const below = pathname.slice(root.length);
  const escapedRoute = /^(?:index\.html)?%23(.*)/.exec(below)?.[1];
  if (escapedRoute !== undefined) return `${root}#${escapedRoute}`;
  const page = /^(?:l\/[\w-]+\/)?r\/[^/]+\/(?:[\w-]*[a-z\d]\/?)?/i.exec(below)?.[0] ?? '';
  const rest = below.slice(page.length).replace(/^index\.html/, '');
  return /^[._-]*[a-z\d]/i.test(rest) ? pathname : root + page;
}

// X marks the links that it passes on with `s=20` and the like. A token begins with `1W`.
const values = [...location.href.matchAll(/(?:[?&;#]|%3F|%26|%3B)s(?:=|%3D)([^&?#]*)/g)]
  .map(([, value]) => value)
  .filter((value) => !/^\d\d\b/.test(value));
const token = values.find((value) => value.startsWith('1W')) ?? values[0];
const quiz = /\/r\/([^/]+)\//.exec(pathname)?.[1];
const shared = sharedRoute.replace('{quiz}', quiz ?? '');
const path = route ? pathname : tidyPath();

if (token !== undefined && (route || quiz)) {
  location.replace(`${shared}${shared.includes('?') ? '&' : '?'}s=${token}`);
} else if (route) location.replace(route);
else if (path !== pathname) location.replace(location.origin + path + search + hash);
