import { compareWords } from './compare.ts';
import { conditionWords } from './conditions.ts';
import { eraseWords } from './erase.ts';
import { faultWords } from './faults.ts';
import { formWords } from './form.ts';
import { galleryWords } from './gallery.ts';
import { kindWords } from './kinds.ts';
import { loadingWords } from './loading.ts';
import { nameWords } from './name.ts';
import { partyWords } from './party.ts';
import { playerWords } from './player.ts';
import { rarityWords } from './rarity.ts';
import { reportWords } from './report.ts';
import { shareWords } from './share.ts';
import { siteWords } from './site.ts';
import { statWords } from './stats.ts';
import { taleWords } from './tale.ts';

/** Every phrase of the interface, by key. */
export const english = {
  ...conditionWords,
  ...faultWords,
  ...formWords,
  ...playerWords,
  ...siteWords,
  ...statWords,
  ...reportWords,
  ...taleWords,
  ...kindWords,
  ...galleryWords,
  ...shareWords,
  ...nameWords,
  ...partyWords,
  ...compareWords,
  ...rarityWords,
  ...eraseWords,
  ...loadingWords,
};

/** The name of one of the interface's phrases. */
export type WordKey = keyof typeof english;
