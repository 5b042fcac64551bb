import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { pages, type Page } from './pages.ts';

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf({ prose }: Page) {
  return [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf({ path, prose }: Page) {
  return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    from: path,
    to: file ? join(dirname(path), file) : path,
    anchor,
  }));
}

const links = pages.flatMap(linksOf);

test('every relative link leads to a file, and to a heading if it names one', () => {
  const anchors = new Map(pages.map((page) => [page.path, anchorsOf(page)]));
  const broken = links.filter(({ to, anchor }) =>
    anchor === undefined ? !existsSync(to) : !anchors.get(to)?.includes(anchor),
  );
  expect(links.length).toBeGreaterThan(100);
  expect(broken).toEqual([]);
});

test('the index lists every page', () => {
  const index = join('docs', 'README.md');
  const listed = links.filter(({ from }) => from === index).map(({ to }) => to);
  const unlisted = pages.map(({ path }) => path).filter((path) => !listed.includes(path));
  expect(unlisted).toEqual(['README.md', index]);
});

test('every path of the source that the manual names exists', () => {
  const named = pages.flatMap(({ prose }) =>
    [...prose.matchAll(/`((?:src|scripts|test|e2e|bench|data|\.ci)\/[\w./-]*)`/g)].map(
      ([, path = '']) => path,
    ),
  );
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((path) => !existsSync(path))).toEqual([]);
});
