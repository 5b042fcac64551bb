import type { Quiz } from '../format/quiz.ts';
import type { SiteManifest } from '../format/site.ts';
import type { Imaging } from './Imaging.ts';

/** What publishing a website needs of the place where it runs. */
export interface Platform {
  imaging: Imaging;
  /** The bytes of a font, named as an import would be: `@fontsource/inter/files/….woff2`. */
  readFont(file: string): Promise<Uint8Array>;
  /**
   * The landing page's HTML. `bundle` is a plain script that defines `part.prerender(quiz, manifest)`.
   * A platform that holds the shell's own `prerender` may call that, and leave the script unrun.
   */
  prerender(bundle: string, quiz: Quiz, manifest: SiteManifest): string;
}
