import { useLayoutEffect } from 'react';
import { directionOf } from '../../words/direction.ts';
import { themeProperties } from '../../format/look.ts';
import type { Quiz } from '../../format/quiz.ts';

/** Gives the whole document a quiz's language, direction and theme. */
export function useLook({ locale, look, art: { favicon = 'icon.svg' } }: Quiz): void {
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.lang = locale;
    root.dir = directionOf(locale);
    root.dataset.art = look.art;
    for (const [name, value] of Object.entries(themeProperties(look.theme)))
      root.style.setProperty(name, value);
    document.querySelector('meta[name=theme-color]')?.setAttribute('content', look.theme.page);
    document.querySelector('link[rel=icon]')?.setAttribute('href', favicon);
  }, [locale, look, favicon]);
}
