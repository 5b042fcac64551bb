import type { Plugin } from 'vite';

/**
 * Lets the bundler drop the components of React Router that the site does not use. The package names
 * each one in a statement of its own, and that alone would keep them all in the landing page's script.
 * It also exports only its development build, which differs from the other by one flag.
 */
export function trimRouter(): Plugin {
  return {
    name: 'oathglass-router',
    apply: 'build',
    transform: {
      filter: { id: /node_modules\/react-router\/dist\// },
      handler: (code) => ({
        code: code
          .replace('var ENABLE_DEV_WARNINGS = true', 'var ENABLE_DEV_WARNINGS = false')
          .replace(/^\w+\.displayName = "\w+";$/gm, '')
          .replace(
            /^(var \w+ = )(React\d*\.(forwardRef|memo|createContext)\()/gm,
            '$1/* @__PURE__ */ $2',
          ),
        map: null,
      }),
    },
  };
}
