// The icon and emoji sets, read whole. The maker's build puts a file of the same name in its place.
import { icons } from '@iconify-json/game-icons';
import { twemojiNames } from './twemojiNames.ts';

/** Makes some icons ready for `iconBody`. Here all of them always are. */
export const loadIcons: (names: string[]) => Promise<void> = () => Promise.resolve();

/** An icon's markup. */
export function iconBody(name: string): string | undefined {
  return icons.icons[name]?.body;
}

/** An emoji's markup. The set is 10 MB, so it loads only when one is asked for. */
export async function emojiBody(emoji: string): Promise<string | undefined> {
  const { icons, aliases } = (await import('@iconify-json/twemoji')).icons;
  const name = twemojiNames.get(emoji) ?? '';
  return icons[aliases?.[name]?.parent ?? name]?.body;
}
