import { costumes } from './costumes.ts';
import { officeWear } from './officeWear.ts';
import type { Outfit } from './outfit.ts';

const table = { ...officeWear, ...costumes };

export const outfits: Record<keyof typeof table, Outfit> = table;
