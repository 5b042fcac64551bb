import type { OfflinePlan } from '../../format/site.ts';
import { contentName } from '../../compile/contentName.ts';
import type { Files } from '../../format/files.ts';
import type { CompiledSite } from './CompiledSite.ts';

/** The service worker, told of the shell that it always keeps and the quizzes that it may be asked to. */
export function workerScript(worker: string, files: Files, { manifest }: CompiledSite): string {
  // Pictures are finished in any order, and a worker that differs at all is installed anew.
  const paths = [...files.keys()].sort();
  const assets = paths.filter((path) =>
    /^assets\/.*(\.js|\.css|-(basic|latin)-\d.*\.woff2)$/.test(path),
  );
  const plan: OfflinePlan = {
    shell: [
      { url: 'index.html', revision: contentName(files.get('index.html') ?? '') },
      ...assets.map((url) => ({ url, revision: null })),
    ],
    editions: manifest.quizzes.flatMap(({ name, editions }) => {
      const art = paths.filter((path) => path.startsWith(`quizzes/${name}/art/`));
      return editions.map(({ locale, landing, data, prose }) => ({
        key: `kept/${name}/${locale}`,
        files: [data, landing, prose, ...art],
      }));
    }),
  };
  return `const plan=${JSON.stringify(plan)};\n${worker}`;
}
