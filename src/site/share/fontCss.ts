import { dataUrl } from './dataUrl.ts';

function covers({ style }: CSSFontFaceRule, codePoint: number): boolean {
  return (style.getPropertyValue('unicode-range') || 'U+0-10FFFF').split(',').some((range) => {
    const [first = 0, last = first] = range
      .trim()
      .slice(2)
      .split('-')
      .map((hex) => parseInt(hex, 16));
    return codePoint >= first && codePoint <= last;
  });
}

async function inline({ cssText, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const file = /url\("?([^")]+)/.exec(cssText)?.[1] ?? '';
  const inlined = await dataUrl(new URL(file, parentStyleSheet?.href ?? location.href).href);
  // Text stays unseen until its font has loaded, which is how `capture` can tell.
  return cssText
    .replace(/font-display:[^;]+;/, '')
    .replace(/src:[^;]+/, `font-display: block; src: url(${inlined})`);
}

/** The site's fonts, inlined: for each letter in an element, only the face that a browser picks. */
export async function fontCss(element: HTMLElement): Promise<string> {
  const faces = [...document.styleSheets]
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap(({ cssRules }) => [...cssRules].filter((rule) => rule instanceof CSSFontFaceRule));
  const unquoted = (families: string): string | undefined =>
    families.split(',')[0]?.replace(/["']/g, '');

  const used = new Set<CSSFontFaceRule | undefined>();
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { fontFamily, fontStyle } = getComputedStyle(texts.currentNode.parentElement ?? element);
    const family = faces.filter(
      ({ style }) => unquoted(style.getPropertyValue('font-family')) === unquoted(fontFamily),
    );
    const styled = family.filter(({ style }) => style.getPropertyValue('font-style') === fontStyle);
    for (const letter of new Set(texts.currentNode.textContent)) {
      used.add(
        (styled[0] ? styled : family).findLast((face) => covers(face, letter.codePointAt(0) ?? 0)),
      );
    }
  }
  return (await Promise.all(faces.filter((face) => used.has(face)).map(inline))).join('\n');
}
