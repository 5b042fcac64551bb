/** Colours and fonts point at the player's tokens, so that one theme dresses the site and the player. */
export default {
  theme: {
    extend: {
      colors: {
        page: 'var(--og-page)',
        surface: 'var(--og-surface)',
        line: 'var(--og-line)',
        text: 'var(--og-text)',
        muted: 'var(--og-muted)',
        accent: 'var(--og-accent)',
        'on-accent': 'var(--og-on-accent)',
      },
      fontFamily: { display: 'var(--og-display-font)', body: 'var(--og-body-font)' },
      borderRadius: { theme: 'var(--og-radius)' },
    },
  },
};
