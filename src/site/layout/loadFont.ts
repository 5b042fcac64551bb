import { fonts } from '../../format/look.ts';

/** Fetches a font ahead of the page that uses it, since one that comes later has all text set again. */
export function loadFont(name: keyof typeof fonts, style = 'normal'): void {
  // `document.fonts.load` would fetch every face that has the letter. Layout fetches only the one it picks.
  const sample = document.body.appendChild(document.createElement('span'));
  sample.textContent = 'a';
  sample.style.cssText = `position:fixed;font:${style} 1rem ${fonts[name].split(',')[0]}`;
  sample.getBoundingClientRect();
  sample.remove();
}
