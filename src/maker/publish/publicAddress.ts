import { siteAddress } from '../../format/siteAddress.ts';

/** A website's address as someone typed it, with or without `https://`. Nothing if it is not one. */
export function publicAddress(typed: string): string | undefined {
  const text = typed.trim();
  if (/\s/.test(text)) return undefined;
  if (text.includes('://')) return siteAddress(text);
  return /^[^/:@]+\.[^/:@]+(\/|$)/.test(text) ? siteAddress(`https://${text}`) : undefined;
}
