import { manifestElement } from '../../engine/site.ts';
import type { CompiledSite } from './compileSite.ts';
import { previewTags } from '../previews/previewTags.ts';

/** Puts a site's title and manifest into the shell's `index.html`. */
export function fillPage(shell: string, { manifest, preview }: CompiledSite): string {
  const json = JSON.stringify(manifest).replaceAll('<', '\\u003c');
  const head = [
    previewTags(preview),
    `<script type="application/json" id="${manifestElement}">${json}</script>`,
  ];
  // A function, because `$` in a replacement string has a meaning.
  return shell.replace('<!--site-head-->', () => head.join('\n'));
}
