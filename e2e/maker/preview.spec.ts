import { compileQuiz } from '../../src/node/compileQuiz.ts';
import { expect, test } from '../support/fixtures.ts';
import { cardShape, dialogPicture, shapeOf } from '../support/pictures.ts';
import { card, heading, options } from '../support/playing.ts';

/** A page that stands for the editor: a field, and the preview's frame below the fold. */
const editor = `<!doctype html><input aria-label="Field"><div style="height: 700px"></div>
<script>addEventListener('message', () => (window.isReady = true))</script>
<iframe src="preview.html" width="390" height="700"></iframe>`;

/** A compiled quiz as it would be after an edit. */
function edited(compiled, edit) {
  const quiz = structuredClone(compiled.quiz);
  edit(quiz);
  return { ...compiled, quiz };
}

test('the preview follows edits in place, plays on to a card, and leaves no trace', async ({
  page,
  host,
  makerFiles,
}) => {
  host.deploy(new Map([...makerFiles, ['maker/editor.html', editor]]));
  await page.goto('maker/editor.html');
  await page.waitForFunction('window.isReady');
  const frame = page.frames()[1];
  const show = (compiled, target) =>
    page.evaluate(
      ({ art, ...rest }) =>
        frames[0].postMessage({ ...rest, art: new Map(art), paths: art.map(([path]) => path) }),
      { ...compiled, art: [...compiled.art], target },
    );
  const { compiled } = await compileQuiz('data/templates/votes');
  const { compiled: form } = await compileQuiz('data/healer');
  const historyLength = await page.evaluate('history.length');
  const field = page.getByLabel('Field');
  await field.focus();

  // A form's question is scrolled to and focused in a real site.
  const deep = form.quiz.questions.findLastIndex(({ showIf }) => showIf);
  await show(form, { page: 'question', index: deep, locale: 'zh-CN' });
  const chinese = form.translations.find(({ locale }) => locale === 'zh-CN');
  await expect(frame.getByText(chinese.questions[deep].prompt)).toBeVisible();
  await expect(field).toBeFocused();
  expect(await page.evaluate('scrollY')).toBe(0);
  const banner = await frame.locator('img').first().getAttribute('src');
  const isAlive = (address) =>
    page.evaluate(
      (url) =>
        fetch(url).then(
          () => true,
          () => false,
        ),
      address,
    );
  expect(await isAlive(banner)).toBe(true);

  const noGallery = edited(compiled, (quiz) => (quiz.look.show = { gallery: false }));
  await show(noGallery, { page: 'card', index: 1 });
  await expect(card(frame)).toHaveAccessibleName(new RegExp(compiled.quiz.results[1].title));
  await expect.poll(() => isAlive(banner)).toBe(false);
  const portrait = await card(frame).locator('img').first().elementHandle();
  const address = await portrait.getAttribute('src');
  await frame.evaluate('scrollTo(0, 300)');
  await show(
    edited(noGallery, (quiz) => (quiz.results[1].summary = 'A new summary.')),
    { page: 'card', index: 1 },
  );
  await expect(frame.getByText('A new summary.')).toBeVisible();
  expect(await portrait.evaluate((img) => [img.isConnected, img.src, scrollY])).toEqual([
    true,
    address,
    300,
  ]);
  await expect(field).toBeFocused();

  const { questions } = compiled.quiz;
  const target = { page: 'question', index: questions.length - 2 };
  await show(compiled, target);
  await expect(heading(frame)).toHaveText(questions.at(-2).prompt);
  await options(frame).first().click();
  await expect(heading(frame)).toHaveText(questions.at(-1).prompt);
  await show(
    edited(compiled, (quiz) => {
      for (const question of quiz.questions)
        Object.assign(question, { prompt: `Now ${question.id}`, fingerprint: 'new' });
      quiz.locale = 'ar';
    }),
    target,
  );
  await expect(heading(frame)).toHaveText(`Now ${questions.at(-1).id}`);
  await expect(frame.locator('html')).toHaveAttribute('dir', 'rtl');
  await options(frame).first().click();
  await frame.getByRole('button', { name: 'Download card' }).click();
  expect(await shapeOf(await dialogPicture(frame))).toEqual(cardShape);

  const answers = Object.fromEntries(questions.map(({ id }) => [id, 1]));
  await show(compiled, { page: 'walk', answers });
  for (const { prompt, options: choices } of questions) {
    await expect(heading(frame)).toHaveText(prompt);
    await expect(frame.getByRole('button', { pressed: true })).toContainText(choices[1].text);
    await frame.getByRole('button', { name: 'Next', exact: true }).click();
  }
  await expect(card(frame)).toBeVisible();
  // The author's answers are scored anew when the points change.
  const shown = await card(frame).getAttribute('aria-label');
  const other = compiled.quiz.results.find(({ title }) => !shown.includes(title));
  await show(
    edited(compiled, (quiz) => (quiz.questions[0].options[1].weights = { [other.id]: 99 })),
    { page: 'walk', answers },
  );
  await expect(card(frame)).toHaveAccessibleName(new RegExp(other.title));

  expect(
    await page.evaluate(async () => [
      history.length,
      localStorage.length + sessionStorage.length,
      (await navigator.serviceWorker.getRegistrations()).length,
    ]),
  ).toEqual([historyLength, 0, 0]);
});
