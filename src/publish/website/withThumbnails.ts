import sharp from 'sharp';
import type { Quiz } from '../../format/quiz.ts';
import type { CompiledQuiz } from '../../compile/compileQuiz.ts';
import { contentName } from '../../compile/contentName.ts';

/**
 * Gives each window a small AVIF for the gallery on a modest phone. An SVG is parsed and painted on
 * the main thread, at about 90 ms a window there; a bitmap is decoded beside it.
 */
export async function withThumbnails(compiled: CompiledQuiz): Promise<CompiledQuiz> {
  if (compiled.quiz.look.art !== 'glass') return compiled;
  const art = new Map(compiled.art);
  const paths = await Promise.all(
    compiled.quiz.results.map(async (result) => {
      const portrait = Buffer.from(art.get(result.art.portrait) ?? '');
      const avif = await sharp(portrait).resize(300).avif({ quality: 38, effort: 2 }).toBuffer();
      const path = `art/${contentName(avif)}.avif`;
      art.set(path, avif);
      return path;
    }),
  );
  const add = (quiz: Quiz): Quiz => ({
    ...quiz,
    results: quiz.results.map((result, index) => ({
      ...result,
      art: { ...result.art, thumbnail: paths[index] },
    })),
  });
  return {
    ...compiled,
    art,
    quiz: add(compiled.quiz),
    translations: compiled.translations.map(add),
  };
}
