import type { Files } from '../../format/files.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { SiteManifest } from '../../format/site.ts';
import type { Preview } from '../previews/previewTags.ts';
import type { DoorStills } from './doorStills.ts';

/** Everything that a site adds to the shell. */
export interface CompiledSite {
  manifest: SiteManifest;
  /** The default quiz, and what crawlers are told of the page that it stands on. */
  front: Quiz;
  preview: Preview;
  stills: DoorStills;
  files: Files;
}
