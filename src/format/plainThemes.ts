import type { Theme } from './look.ts';

const type = { displayFont: 'bricolage', bodyFont: 'inter', radius: 14 } as const;

/** The tokens that the plain style starts from: ink and paper, which leave the colour to the results. */
export const plainThemes: Record<Theme['scheme'], Theme> = {
  light: {
    scheme: 'light',
    page: '#f8f5ee',
    surface: '#ffffff',
    line: '#ddd7ca',
    text: '#1a1815',
    muted: '#5f5a51',
    accent: '#1a1815',
    onAccent: '#f8f5ee',
    ...type,
  },
  dark: {
    scheme: 'dark',
    page: '#131315',
    surface: '#1f1f23',
    line: '#38383e',
    text: '#f5f2ea',
    muted: '#aeaba4',
    accent: '#f5f2ea',
    onAccent: '#131315',
    ...type,
  },
};
