import postcss, { type AtRule, type Root } from 'postcss';

const unescaped = (name: string): string => name.replace(/\\(.)/g, '$1');

/** Parts of fields and dialogs, which nobody can use before the script has come. */
const controlParts = /::(-webkit-|file-selector-button|placeholder|backdrop)|:-moz-ui-invalid/;

/** Whether a selector can match some HTML, judged by class names and by tag names. */
function matcherFor(html: string): (selector: string) => boolean {
  const lists = [...html.matchAll(/ class="([^"]*)"/g)];
  const classes = new Set(lists.flatMap(([, list = '']) => list.split(/\s+/)));
  return (selector) => {
    // What stands in brackets may be negated or optional, so only the rest must be there.
    const required = selector.replace(/(?<!\\)\(.*\)/, '');
    const tag = /^[a-z]\w*/.exec(required)?.[0];
    const names = [...required.matchAll(/(?<!\\)\.((?:\\.|[\w-])+)/g)];
    return (
      !controlParts.test(required) &&
      (!tag || new RegExp(`<${tag}[\\s>]`).test(html)) &&
      names.every(([, name = '']) => classes.has(unescaped(name)))
    );
  };
}

/** Removes the custom properties that nothing reads, and gives the names of the rest. */
function pruneProperties(sheet: Root): Set<string> {
  const read = new Set<string>();
  for (let known = -1; known < read.size;) {
    known = read.size;
    sheet.walkDecls(({ prop, value }) => {
      if (prop.startsWith('--') && !read.has(prop)) return;
      for (const [, name = ''] of value.matchAll(/var\(\s*(--[\w-]+)/g)) read.add(name);
    });
  }
  sheet.walkDecls(/^--/, (declaration) => {
    if (!read.has(declaration.prop)) declaration.remove();
  });
  return read;
}

/** Faces for other scripts can wait for the whole stylesheet, as can those of other themes. */
function isFirstFace(face: AtRule, fontStacks: string): boolean {
  const family = /font-family:\s*["']?([^;"'}]+)/.exec(String(face))?.[1] ?? '';
  return (
    fontStacks.includes(family) && !/-(latin-ext|cyrillic|greek|vietnamese)/.test(String(face))
  );
}

/** As little of a stylesheet as paints some HTML, in the fonts of a theme, before any script has come. */
export function criticalStyles(css: string, html: string, fontStacks: string): string {
  const canMatch = matcherFor(html);
  const sheet = postcss.parse(css);
  sheet.walkAtRules('keyframes', (frames) => void frames.remove());
  sheet.walkRules((rule) => {
    const selectors = rule.selectors.filter(canMatch);
    if (selectors.length > 0) rule.selectors = selectors;
    else rule.remove();
  });
  const read = pruneProperties(sheet);
  sheet.walkRules((rule) => {
    if (rule.nodes.length === 0) rule.remove();
  });

  const atRules: AtRule[] = [];
  sheet.walkAtRules((rule) => void atRules.push(rule));
  // The innermost go first, so that one which held only empty ones goes too. Layers keep their order.
  for (const rule of atRules.reverse()) {
    const isIdle =
      (rule.name === 'property' && !read.has(rule.params)) ||
      (rule.name === 'font-face' && !isFirstFace(rule, fontStacks)) ||
      (rule.name !== 'layer' && rule.nodes?.length === 0);
    if (isIdle) rule.remove();
  }
  return sheet.toString();
}
