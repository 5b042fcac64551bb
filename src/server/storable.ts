/** PostgreSQL holds neither a NUL character nor half a surrogate pair. For a `u` expression. */
export const storablePattern = '^[^\\u0000\\ud800-\\udfff]*$';

const storable = new RegExp(storablePattern, 'u');

/** Whether a text can name a user, a quiz, a version or a create, and so stand in an index. */
export function isIdentifier(text: unknown): text is string {
  return typeof text === 'string' && text !== '' && text.length <= 255 && storable.test(text);
}
