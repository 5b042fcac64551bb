import { manifestElement, type SiteManifest } from '../format/site.ts';

/** What this site holds, as the build wrote it into the page. */
export const manifest = JSON.parse(
  document.getElementById(manifestElement)?.textContent ?? '',
) as SiteManifest;
