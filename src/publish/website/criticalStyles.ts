import postcss from 'postcss';

const unescaped = (name: string): string => name.replace(/\\(.)/g, '$1');

/** The rules of a stylesheet that can match some HTML, judged by class names and by tag names. */
export function criticalStyles(css: string, html: string): string {
  const lists = [...html.matchAll(/ class="([^"]*)"/g)];
  const classes = new Set(lists.flatMap(([, list = '']) => list.split(/\s+/)));
  const canMatch = (selector: string): boolean => {
    // What stands in brackets may be negated or optional, so only the rest must be there.
    const required = selector.replace(/(?<!\\)\(.*\)/, '');
    const tag = /^[a-z]\w*/.exec(required)?.[0];
    const names = [...required.matchAll(/(?<!\\)\.((?:\\.|[\w-])+)/g)];
    return (
      (!tag || html.includes(`<${tag}`)) &&
      names.every(([, name = '']) => classes.has(unescaped(name)))
    );
  };

  const sheet = postcss.parse(css);
  sheet.walkRules((rule) => {
    const isFrame = rule.parent?.type === 'atrule' && rule.parent.name === 'keyframes';
    if (!isFrame && !rule.selectors.some(canMatch)) rule.remove();
  });
  const used = new Set<string>();
  sheet.walkDecls(({ value }) => value.match(/--[\w-]+/g)?.forEach((name) => used.add(name)));
  sheet.walkAtRules((rule) => {
    const isIdle =
      rule.name === 'property'
        ? !used.has(rule.params)
        : rule.name !== 'layer' && rule.nodes?.length === 0;
    // Nothing moves before the script has come, and faces for other scripts can wait for it too.
    const canWait =
      rule.name === 'keyframes' ||
      (rule.name === 'font-face' && /-(latin-ext|cyrillic|greek|vietnamese)/.test(String(rule)));
    if (isIdle || canWait) rule.remove();
  });
  return sheet.toString();
}
