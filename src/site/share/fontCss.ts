import { dataUrl } from './dataUrl.ts';

function covers(unicodeRange: string, codePoints: number[]): boolean {
  return (unicodeRange || 'U+0-10FFFF').split(',').some((range) => {
    const [first = 0, last = first] = range
      .trim()
      .slice(2)
      .split('-')
      .map((hex) => parseInt(hex, 16));
    return codePoints.some((point) => point >= first && point <= last);
  });
}

/** The site's fonts, inlined: only the families and the subsets that an element's text needs. */
export async function fontCss(element: HTMLElement): Promise<string> {
  const codePoints = [...new Set(element.textContent)].map(
    (character) => character.codePointAt(0) ?? 0,
  );
  const families = [...element.querySelectorAll('*')]
    .map((each) => getComputedStyle(each).fontFamily)
    .join();
  const sheets = [...document.styleSheets].filter(
    ({ href }) => !href || href.startsWith(location.origin),
  );
  const faces = sheets.flatMap((sheet) =>
    [...sheet.cssRules]
      .filter((rule) => rule instanceof CSSFontFaceRule)
      .filter(({ style }) =>
        families.includes(style.getPropertyValue('font-family').replace(/["']/g, '')),
      )
      .filter(({ style }) => covers(style.getPropertyValue('unicode-range'), codePoints))
      .map(async ({ cssText }) => {
        const file = /url\("?([^")]+)/.exec(cssText)?.[1] ?? '';
        const inlined = await dataUrl(new URL(file, sheet.href ?? location.href).href);
        // Text stays unseen until its font has loaded, which is how `capture` can tell.
        return cssText
          .replace(/font-display:[^;]+;/, '')
          .replace(/src:[^;]+/, `font-display: block; src: url(${inlined})`);
      }),
  );
  return (await Promise.all(faces)).join('\n');
}
