import { readFileSync } from 'node:fs';
import { expectAccessible, expectNothingSideways } from './support/checks.ts';
import { editedSite, expect, test } from './support/fixtures.ts';
import { atStep, field, patient, press, returnAs } from './support/intake.ts';
import { card, classes, heading } from './support/playing.ts';

test.use({ isTabShared: true });

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  return JSON.parse(readFileSync(await download.path(), 'utf8'));
}

test('the keyboard alone fills in the intake, from the door to its download', async ({ page }) => {
  /** A key by its name, or a text to type if it starts with a quote. */
  async function keys(...all) {
    for (const key of all)
      await (key[0] === '"' ? page.keyboard.type(key.slice(1)) : page.keyboard.press(key));
  }
  async function step(title, ...all) {
    await expect(heading(page)).toHaveText(title);
    await expect(heading(page)).toBeFocused();
    await keys(...all);
  }
  const tabs = (count) => Array(count).fill('Tab');

  await page.goto('#/q/healer/');
  await expect(page.getByText('Your answers stay on this device.')).toBeVisible();
  await keys('Enter');
  await expect(page.getByRole('progressbar')).toHaveAccessibleName('Step 1 of up to 7');
  await step('At the door', 'Tab', '"Brannoch', 'Tab', '"Stand', 'Tab', '"4', 'Tab', '"Mar');
  await keys('Tab', '"1987', 'Tab', '"2', 'Enter');
  await step('The trouble', 'Tab', 'Space', ...tabs(5), '"3', 'Tab', '"4', 'Enter');
  await step('The wound', 'Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'Space', ...tabs(3), 'Space');
  await expect(page.getByRole('progressbar')).toHaveAccessibleName('Step 3 of 5');
  await keys('Tab', '"In a hen house', 'Enter');
  await step(
    'How you live',
    'Tab',
    '"7',
    'Tab',
    ...Array(5).fill('ArrowRight'),
    'Tab',
    '"0',
    'Enter',
  );
  await step('Before you go in', ...tabs(5), 'ArrowDown', 'Tab', 'Space', 'Enter');

  await atStep(page, 'Your notes');
  await expect(page.getByRole('main')).toBeFocused();
  await expect(page.getByText('4 March 1987')).toBeVisible();
  expect((await downloaded(page)).answers).toEqual({ ...patient, born: '1987-03-04' });
});

test('faults stand beside their fields, and what was typed survives Back and a reload', async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('#/q/healer/quiz');
  await field(page, 'Year').fill('19');
  await field(page, 'in your party').fill('2.5');
  await press(page, 'Next');
  const name = field(page, 'call you');
  await expect(name).toBeFocused();
  await expect(name).toBeInViewport();
  await expect(name).toHaveAttribute('aria-invalid', 'true');
  await expect(name).toHaveAccessibleDescription(/This needs an answer/);
  await expectAccessible(page);
  await expectNothingSideways(page);

  await page.reload();
  await expect(field(page, 'Year')).toHaveValue('19');
  await expect(field(page, 'in your party')).toHaveAccessibleDescription(/a whole number/);

  await returnAs(page, patient, 'troubles');
  await field(page, 'how many days').fill('a few');
  await press(page, 'Back');
  await atStep(page, 'At the door');
  await page.getByRole('button', { name: 'Next' }).dblclick();
  await expect(field(page, 'how many days')).toHaveValue('a few');
  await expect(page.getByText('This needs an answer')).toHaveCount(0);
});

test('an edit that closes a branch takes its answers out of the review, and loses none', async ({
  page,
}) => {
  await returnAs(page, patient);
  await press(page, 'Finish');
  await press(page, 'Edit: Complaint');
  const wound = page.getByRole('checkbox', { name: 'A wound' });
  await expect(wound).toBeFocused();
  await wound.uncheck();
  await page.getByRole('checkbox', { name: 'My friends' }).check();
  await press(page, 'Save and finish');
  await atStep(page, 'Your notes');
  await expect(page.getByRole('main')).not.toContainText(/The wound|hen house/);
  expect(JSON.stringify(await downloaded(page))).not.toMatch(/hen house|biter|bit me/);

  await page.reload();
  await press(page, 'Edit: Complaint');
  await wound.check();
  await page.getByRole('checkbox', { name: 'A curse' }).check();
  await press(page, 'Next');
  await page.getByRole('radio', { name: 'A tomb' }).check();
  await field(page, 'exact words').fill('Get out of my tomb.');
  await page.getByRole('radio', { name: 'Yes' }).check();
  await page.getByLabel('fall due').pressSequentially('0101');
  await press(page, 'Save and finish');
  await expect(page.getByLabel('fall due')).toHaveAccessibleDescription(/a whole date/);
  await page.getByLabel('fall due').fill('2031-12-24');
  await press(page, 'Next');
  await field(page, 'send for').fill('Ede');
  await press(page, 'Save and finish');
  await expect(page.getByRole('main')).toContainText(/hen house.*24 December 2031/s);
});

test('the review is accessible in Chinese, prints black on white, and asks before erasing', async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await returnAs(page, patient);
  await page.goto('#/q/healer/quiz?lang=zh-CN');
  for (const title of ['平日起居', '伤口', '哪里不舒服', '进门登记']) {
    await press(page, '上一步');
    await atStep(page, title);
  }
  for (const title of ['哪里不舒服', '伤口', '平日起居', '进诊室之前']) {
    await press(page, '下一步');
    await atStep(page, title);
    await expectNothingSideways(page);
    if (title === '平日起居') await expectAccessible(page);
  }
  await press(page, '完成');
  await atStep(page, '你的病历');
  await expectAccessible(page);
  await expectNothingSideways(page);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button').or(page.getByRole('link'))).toHaveCount(0);
  await expect(page.getByText('Brannoch')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ media: 'screen' });

  await press(page, '从头开始');
  await press(page, '清空');
  await expect(field(page, '怎么称呼')).toHaveValue('');
});

test('a form has no cards or party, and no review before it is finished', async ({ page }) => {
  for (const route of ['cards', 'dimensions', 'party']) {
    await page.goto(`#/q/healer/${route}`);
    await expect(heading(page)).toHaveText('Page not found');
  }
  await page.goto('#/q/healer/result?seed=demo');
  await atStep(page, 'At the door');
});

test('a scored quiz branches on form types, and a hidden answer scores nothing', async ({
  page,
  host,
}) => {
  const [{ id: dimension, label }] = classes.dimensions;
  host.deploy(
    await editedSite((lists) => {
      const showIf = { type: 'gte', question: 'age', value: 18 };
      lists.results = [{ id: 'any', title: 'Anyone' }];
      lists.questions = [
        { id: 'age', type: 'number', prompt: 'Age?', required: true },
        { id: 'ale', type: 'boolean', prompt: 'Ale?', showIf, weights: { [dimension]: 5 } },
        { id: 'note', type: 'text', prompt: 'Anything to add?' },
        { id: 'axe', type: 'boolean', prompt: 'Axe?', weights: { [dimension]: 2 } },
      ];
    }),
  );
  await page.goto('#/quiz');
  await field(page, 'Age?').fill('30');
  await press(page, 'Next');
  await page.getByRole('radio', { name: 'Yes' }).check();
  await page.goBack();
  await field(page, 'Age?').fill('12');
  await press(page, 'Next');
  await expect(page.getByRole('progressbar')).toHaveAccessibleName('Step 2 of 3');
  await press(page, 'Skip');
  await page.getByRole('radio', { name: 'Yes' }).check();
  await press(page, 'Finish');
  await expect(card(page)).toHaveAccessibleName(new RegExp(`${label} 2,`));
});
