import { expect, test } from 'vitest';
import { criticalStyles } from './criticalStyles.ts';

const html = '<p class="a lg:b">Words</p><article></article>';

test.each([
  [
    'selectors that cannot match',
    '.a,.z,a,p{top:0}.lg\\:b{top:1px}.z{top:2px}',
    '.a,p{top:0}.lg\\:b{top:1px}',
  ],
  ['the parts of fields', '*,::placeholder{top:0}::-webkit-datetime-edit{top:0}', '*{top:0}'],
  [
    'properties that nothing reads, even through another',
    ':root{--x:var(--y);--y:0;--u:var(--v);--v:0}.a{top:var(--x)}.z{top:var(--u)}@property --v{inherits:false}',
    ':root{--x:var(--y);--y:0}.a{top:var(--x)}',
  ],
  [
    'animations and empty blocks, but no layer',
    '@keyframes k{to{top:0}}@layer l{@media print{@supports (top:0){.z{top:0}}}}',
    '@layer l{}',
  ],
  [
    'the faces of other themes and scripts',
    '@font-face{font-family:Ours;src:url(a-latin-4)}@font-face{font-family:Ours;src:url(a-greek-4)}@font-face{font-family:Other}',
    '@font-face{font-family:Ours;src:url(a-latin-4)}',
  ],
])('the first styles leave out %s', (_, css, kept) => {
  expect(criticalStyles(css, html, 'Ours, serif')).toBe(kept);
});
