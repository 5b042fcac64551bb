import { foldQuery } from './foldQuery.ts';

/** The names that an address may hold. */
interface Names {
  default: string;
  quizzes: { name: string; results: string[] }[];
}

/** Closing punctuation, or anything from a character on that cannot continue a name. */
const junk = /[^\p{L}\p{N}]*$|[^\p{L}\p{N}]*[\s\p{Cf}&?#;,|<>"'()[\]%、。，！）」].*$/su;
const isJunk = (text: string): boolean => text.search(junk) === 0;

/** The routes that work without their slash. Any other such hash is some other site's marker. */
const bareRoute = /^(q|quiz|quizzes|result|cards?|dimensions|shared|party|export)\b(?![=-])/;

/** Decodes the escapes that are sound, and leaves the rest. */
function decode(text: string): string {
  return text.replace(
    /%[0-7][\da-f]|%[cd][\da-f]%..|%e[\da-f](%..){2}|%f[0-4](%..){3}/gi,
    (escape) => {
      try {
        return decodeURIComponent(escape);
      } catch {
        return escape;
      }
    },
  );
}

/** An encoded name without the junk after it. One that may be a longer name cut short stays as it is. */
function tidyName(encoded: string, names: string[]): string {
  const text = decode(encoded).toLowerCase();
  const begins = (name: string): boolean =>
    name.toLowerCase().startsWith(text) ||
    encodeURIComponent(name).toLowerCase().startsWith(encoded.toLowerCase());
  if (names.some(begins)) return encoded;
  const [name] = names
    .filter((each) => text.startsWith(each.toLowerCase()) && isJunk(text.slice(each.length)))
    .sort((a, b) => b.length - a.length);
  return name === undefined ? encoded : encodeURIComponent(name);
}

function tidyPath(path: string, site: Names): string {
  if (!path.startsWith('/') && !bareRoute.test(path)) return '/';
  const [, written, route = ''] = /^\/*(?:q\/([^/]+)\/?)?(.*)$/s.exec(path) ?? [];
  const name =
    written &&
    tidyName(
      written,
      site.quizzes.map((quiz) => quiz.name),
    );
  const base = name ? `/q/${name}/` : '/';
  const [, page, id] = /^((?:card|export)\/)(.+)$/s.exec(route) ?? [];
  if (page && id) {
    const quiz = site.quizzes.find((each) => each.name === (name ? decode(name) : site.default));
    return base + page + tidyName(id, quiz?.results ?? []);
  }
  // Junk that follows the quiz's name may have slashes of its own.
  return name === written ? base + decode(route).replace(junk, '') : base;
}

function tidyParameter(pair: string, site: Names): string[] {
  const [name, value = ''] = pair.split(/=(.*)/s);
  // X marks the links that it passes on with `s=20` and the like.
  if (name === 's' && /^\d\d\b/.test(value)) return [];
  if (name === 'lang') return [`lang=${/^[\w-]*[a-z\d]/i.exec(value)?.[0] ?? ''}`];
  if (name !== 'result') return [pair];
  const ids = site.quizzes.flatMap(({ results }) => results);
  return [`result=${tidyName(value.replaceAll('+', '%20'), ids)}`];
}

/** An address without what other sites added to it. A name that is wrong or cut short stays so. */
export function tidyAddress(address: string, site: Names): string {
  const url = new URL(foldQuery(address.replace(/&(amp(;|%3B))+/gi, '&')));
  if (!url.hash) return url.href;
  const hash = url.hash
    .replace(/^#!?/, '')
    .replace(/^%2F[^?]*/i, decode)
    .replace(/(?:#|:~:)[^?]*/g, '')
    .replace(/^([^?]*?)(?:%3F|&)(s|seed|result|lang)(?:=|%3D)/i, '$1?$2=');
  const [path = '', query = ''] = hash.split(/\?(.*)/s);
  const pairs = query.split(/&|\?(?=[\w-]+=)/).flatMap((pair) => tidyParameter(pair, site));
  url.hash = tidyPath(path, site) + (pairs.some(Boolean) ? `?${pairs.join('&')}` : '');
  return url.href;
}

/** Tidies the page's own address in place, and tells the router. */
export function tidyLocation(site: Names): void {
  const tidy = tidyAddress(location.href, site);
  if (tidy === location.href) return;
  history.replaceState(history.state, '', tidy);
  dispatchEvent(new PopStateEvent('popstate', { state: history.state as unknown }));
}
