/** A mistake that lasts is mentioned again after this long, since logs are rotated. */
const hour = 3_600_000;
/** Visitors can make up any number of origins or names, and must not be able to fill the log. */
const mostPerTopic = 20;
const longestLine = 1000;
const longestValue = 100;

const topics = new Map<string, { lines: Set<string>; ends: number }>();

const cut = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Escapes whatever could break a line, move a terminal's cursor or reorder the text. */
export function oneLine(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

/** A visitor's text for a warning: in quotes that it cannot close, and cut short. */
export function cited(text: string): string {
  return JSON.stringify(cut(text, longestValue));
}

/**
 * Logs a mistake in the deployment as one line, which should end with the remedy. The same line is
 * not repeated within the hour. `topic` is a constant that names the kind of mistake.
 */
export function warnOnce(topic: string, message: string): void {
  const now = Date.now();
  const known = topics.get(topic);
  const said = known && known.ends > now ? known : { lines: new Set<string>(), ends: now + hour };
  topics.set(topic, said);
  if (said.lines.size >= mostPerTopic) return;
  const line = oneLine(cut(message, longestLine));
  if (said.lines.has(line)) return;
  said.lines.add(line);
  const isLast = said.lines.size === mostPerTopic;
  console.error(`warning: ${line}${isLast ? ' (More like this are left out for an hour.)' : ''}`);
}
