import { fonts, type Theme } from '../../format/look.ts';

/** Those that a stack names for the sake of Chinese. Georgia keeps Latin letters out of the last of them. */
const chineseFamilies = /("[^"]*( SC|YaHei)"|Georgia), /g;

/**
 * A theme's font stacks for the page as it is first painted. Until its own fonts arrive a browser opens
 * the next one in the stack, and a Chinese font is slow to open, so a page with no need of one names none.
 */
export function firstFonts({ displayFont, bodyFont }: Theme, html: string): Record<string, string> {
  const needsChinese = /[\u2E80-\uFFFF]/.test(html);
  const trim = (stack: string): string =>
    needsChinese ? stack : stack.replace(chineseFamilies, '');
  return { '--og-display-font': trim(fonts[displayFont]), '--og-body-font': trim(fonts[bodyFont]) };
}
