import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** One Markdown file of the manual. Its path is from the top of the repository. */
export interface Page {
  path: string;
  /** The text outside its fenced blocks. */
  prose: string;
  /** Each fenced block, with the words that follow its opening fence. */
  blocks: { info: string; code: string }[];
}

const fence = /^ *```(.*)\n([^]*?)^ *```$/gm;

function readPage(path: string): Page {
  const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  const blocks = [...text.matchAll(fence)].map(([, info = '', code = '']) => ({ info, code }));
  return { path, prose: text.replace(fence, ''), blocks };
}

const docs = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.md'))
  .map((path) => join('docs', path));

/** Every page of the manual. */
export const pages: Page[] = ['README.md', 'CONTRIBUTING.md', ...docs].map(readPage);
