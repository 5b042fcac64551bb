import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

/** Up to `z`, and without the backslash, the caret and the backtick, which prose never has. */
const ascii = String.fromCharCode(...Array.from({ length: 91 }, (_, index) => 32 + index)).replace(
  /[\\^`]/g,
  '',
);
const marks = '\u00A0·–—‘’“”…‹›−';
const range = [
  'U+20-5B,U+5D,U+5F,U+61-7A',
  ...[...marks].map((mark) => `U+${mark.charCodeAt(0).toString(16)}`),
].join();

const options = {
  targetFormat: 'woff2' as const,
  keepFeatures: ['kern', 'liga', 'lnum'],
  noHinting: true,
};

/**
 * Gives each Latin font a second face that holds only what English needs, a third smaller. Of two
 * faces the later one wins, so the whole font loads only for a page with an accent on it. The WOFF
 * copies go, since any browser that can run the site reads WOFF2.
 */
export function trimFonts(): Plugin {
  return {
    name: 'oathglass-fonts',
    enforce: 'post',
    async generateBundle(_, bundle) {
      for (const [name, sheet] of Object.entries(bundle)) {
        if (name.endsWith('.woff')) Reflect.deleteProperty(bundle, name);
        if (!name.endsWith('.css') || sheet.type !== 'asset') continue;
        let css = String(sheet.source).replace(/,url\([^)]+\.woff\)\s*format\("woff"\)/g, '');
        for (const [face, file = ''] of css.matchAll(
          /@font-face\{[^}]*?url\(\.\/([\w-]+-latin-\d[^)]+)\)[^}]*\}/g,
        )) {
          const whole = bundle[`assets/${file}`];
          if (whole?.type !== 'asset') continue;
          const source = await subsetFont(Buffer.from(whole.source), ascii + marks, options);
          const path = this.getFileName(
            this.emitFile({
              type: 'asset',
              name: file.replace(/-latin(-\d+-[a-z]+).*/, '-basic$1.woff2'),
              source,
            }),
          );
          css += face
            .replace(file, path.replace('assets/', ''))
            .replace(/(;unicode-range:[^;}]*)?\}$/, `;unicode-range:${range}}`);
        }
        sheet.source = css;
      }
    },
  };
}
