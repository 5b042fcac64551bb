import { manifestElement } from '../../engine/site.ts';
import type { CompiledSite } from './compileSite.ts';
import { escapeMarkup } from './escapeMarkup.ts';

/** Puts a site's title and manifest into the shell's `index.html`. */
export function fillPage(shell: string, { manifest, front }: CompiledSite): string {
  const json = JSON.stringify(manifest).replaceAll('<', '\\u003c');
  const head = [
    `<title>${escapeMarkup(manifest.title)}</title>`,
    `<meta name="description" content="${escapeMarkup(front.description ?? front.title)}">`,
    `<link rel="preload" as="fetch" crossorigin href="${escapeMarkup(manifest.quizzes[0]?.data ?? '')}">`,
    `<script type="application/json" id="${manifestElement}">${json}</script>`,
  ];
  // A function, because `$` in a replacement string has a meaning.
  return shell.replace('<!--site-head-->', () => head.join('\n'));
}
