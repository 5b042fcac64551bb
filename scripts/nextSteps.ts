import { isCheckout } from '../src/node/home.ts';

/** What was written to start a quiz, and what to type next in a form that can be pasted. */
export function nextSteps(names: string[], folder: string): string {
  const run = isCheckout ? 'npm run -s oathglass --' : 'npx oathglass';
  const quiz = /^[\p{L}\p{N}_./:-]+$/u.test(folder) ? folder : `"${folder}"`;
  return [
    `Wrote ${names.join(', ')} to ${folder}.\n`,
    'Play it, and see your edits as you save them:',
    `  ${run} dev ${quiz}`,
    'Then check it, and write a site to publish:',
    `  ${run} validate ${quiz}`,
    `  ${run} build ${quiz} --out dist`,
  ].join('\n');
}
