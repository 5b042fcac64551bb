import { createHash } from 'node:crypto';

/** The same user and key give the same id, so the primary key is what stops a duplicate. */
export function idOf(user: string, key: string): string {
  const hex = createHash('sha256').update(`${user}\0${key}`).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

/** Whether a text could be the id of a response. */
export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}
