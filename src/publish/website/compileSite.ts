import type { Quiz } from '../../format/quiz.ts';
import type { ListedQuiz, SiteManifest } from '../../format/site.ts';
import { compileQuiz, type CompiledQuiz } from '../../compile/compileQuiz.ts';
import { fileFault, hasErrors, quoted, type Diagnostic } from '../../compile/diagnostic.ts';
import { contentName } from '../../compile/contentName.ts';
import type { Files } from '../../format/files.ts';
import { notFoundPage, previewFiles } from '../previews/previewFiles.ts';
import type { Preview } from '../previews/previewTags.ts';
import { doorStills, type DoorStills } from './doorStills.ts';
import { installFiles } from './offlineFiles.ts';
import { readSite } from '../../compile/readSite.ts';
import { splitEdition } from './splitEdition.ts';
import { withThumbnails } from './withThumbnails.ts';

/** Everything that a site adds to the shell. */
export interface CompiledSite {
  manifest: SiteManifest;
  /** The default quiz, and what crawlers are told of the page that it stands on. */
  front: Quiz;
  preview: Preview;
  stills: DoorStills;
  files: Files;
}

/** How a site is compiled. */
export interface SiteOptions {
  /** The public address, ending in a slash. It overrides the one in `site.json`. */
  url?: string;
  /** Adds what only a deployed site needs: previews' pictures, thumbnails and offline play. */
  isRelease?: boolean;
}

async function compileAll(folders: string[], diagnostics: Diagnostic[]): Promise<CompiledQuiz[]> {
  const all: CompiledQuiz[] = [];
  for (const folder of folders) {
    const { compiled, diagnostics: found } = await compileQuiz(folder);
    for (const diagnostic of found) diagnostics.push(diagnostic);
    if (!compiled) continue;
    const { name } = compiled.quiz;
    if (all.some(({ quiz }) => quiz.name.toLowerCase() === name.toLowerCase())) {
      const message = `two quizzes are named ${quoted(name)}`;
      diagnostics.push(fileFault(folder, message, 'rename one folder'));
    }
    all.push(compiled);
  }
  return all;
}

/** Adds a quiz's files to a site's, and gives its entry in the manifest. */
function list({ quiz: base, translations, art }: CompiledQuiz, files: Files): ListedQuiz {
  const folder = `quizzes/${base.name}/`;
  for (const [path, content] of art) files.set(folder + path, content);
  const editions = [base, ...translations].map((quiz) => {
    const { locale, language, title, description } = quiz;
    const add = (content: unknown): string => {
      const json = JSON.stringify(content);
      const path = `${folder}${locale}.${contentName(json)}.json`;
      files.set(path, json);
      return path;
    };
    const { landing, data, prose } = splitEdition(quiz);
    const paths = { landing: add(landing), data: add(data), prose: add(prose) };
    return { locale, language, title, description, ...paths };
  });
  return {
    name: base.name,
    // Every door has the same rose, so a form's first banner tells it apart better.
    picture: folder + (base.art.cover ?? base.layout?.steps?.[0]?.image ?? base.art.emblem),
    page: base.look.theme.page,
    results: base.results.map(({ id }) => id),
    editions,
  };
}

/** Compiles some quiz folders, or the ones that a `site.json` lists. */
export async function compileSite(
  source: string[] | string,
  options: SiteOptions = {},
): Promise<{ site?: CompiledSite; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const plan = readSite(source, diagnostics);
  const checked = await compileAll(plan?.folders ?? [], diagnostics);
  if (hasErrors(diagnostics)) return { diagnostics };
  const all = options.isRelease ? await Promise.all(checked.map(withThumbnails)) : checked;
  const front = all[0]?.quiz;
  if (!front) return { diagnostics };

  const files: Files = new Map();
  const manifest = {
    title: plan?.title ?? front.title,
    url: options.url ?? plan?.url,
    service: plan?.service,
    default: front.name,
    isOffline: options.isRelease,
    quizzes: all.map((compiled) => list(compiled, files)),
  };
  const previews = await Promise.all(
    all.map((each) => previewFiles(each, manifest, options.isRelease ?? false)),
  );
  for (const [path, content] of previews.flatMap((each) => [...each.files]))
    files.set(path, content);
  if (options.isRelease && all[0]) {
    for (const [path, content] of await installFiles(all[0], manifest.title))
      files.set(path, content);
  }
  if (manifest.url) files.set('404.html', notFoundPage(front, manifest.url));
  const stills = options.isRelease && all[0] ? await doorStills(all[0]) : {};
  return {
    site: previews[0] && { manifest, front, preview: previews[0].front, stills, files },
    diagnostics,
  };
}
