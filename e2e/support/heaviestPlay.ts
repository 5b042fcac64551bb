import { gzipSync } from 'node:zlib';
import { built } from './fixtures.ts';

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/**
 * The most kilobytes that a play of the class quiz can take from the quiz's own files, in any language:
 * the largest variant of every scene, the largest report, and the two largest thumbnails as near misses.
 */
export async function heaviestPlay() {
  const files = await built('production');
  const text = (path) => Buffer.from(files.get(path)).toString();
  const zipped = (path) => gzipSync(files.get(path)).length / 1000;
  const art = (path) => (path ? zipped(`quizzes/classes/${path}`) : 0);
  const manifest = JSON.parse(/id="site-manifest">(.*?)<\/script>/.exec(text('index.html'))[1]);

  const plays = manifest.quizzes[0].editions.map(({ landing, data, prose }) => {
    const [quiz, texts] = [data, prose].map((path) => JSON.parse(text(path)));
    const thumbnails = new Map(
      quiz.results.map(({ id, art: { thumbnail } }) => [id, art(thumbnail)]),
    );
    const scenes = quiz.questions.map(({ image, variants = [] }) =>
      Math.max(art(image), ...variants.map((variant) => art(variant.image))),
    );
    const reports = quiz.results.map(({ art: { portrait, crest, equipment } }, index) => {
      const related = [...texts[index].allies, ...texts[index].rivals].map(({ result }) => result);
      return sum([
        ...[portrait, crest, equipment].map(art),
        ...related.map((id) => thumbnails.get(id)),
      ]);
    });
    return sum([
      ...[landing, data, prose].map(zipped),
      ...[...new Set(Object.values(quiz.art))].map(art),
      ...scenes,
      Math.max(...reports),
      ...[...thumbnails.values()].sort((a, b) => b - a).slice(0, 2),
    ]);
  });
  return Math.max(...plays);
}
