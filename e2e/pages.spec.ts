import { match } from '../src/engine/match.ts';
import { expectAccessible, expectNothingSideways, meter } from './support/checks.ts';
import { expect, siteFrom, test } from './support/fixtures.ts';
import { card, classes, heading, outcomeOf, picks, returnWith } from './support/playing.ts';
import { writeQuiz } from './support/settings.ts';

test.use({ isTabShared: true });

// Loading the site and axe costs more than a check, so each visit takes in several routes. A title
// shows that its page has come, so none may match the title before it.
const visits = {
  'the class quiz': {
    '#/': 'Oathglass',
    '#/result?seed=demo': /^\w+ · Oathglass$/,
    '#/quiz': 'Question 1 of 20 · Oathglass',
    '#/result': `${outcomeOf(picks).title} · Oathglass`,
    '#/card/nobody': 'No such door · Oathglass',
  },
  'the class quiz’s reference': {
    '#/cards': 'The cards · Oathglass',
    '#/q/classes/card/class_skinchanger': 'Skinchanger · Oathglass',
    '#/dimensions': 'The dimensions · Oathglass',
    '#/party': 'The party · Oathglass',
    '#/quizzes': 'All quizzes · Oathglass',
    '#/q/nothing/cards': 'No such door · Oathglass',
  },
  SHIP: {
    '#/q/ship/': 'SHIP',
    '#/q/ship/result?seed=demo': /· SHIP$/,
    '#/q/ship/cards': 'The types · SHIP',
  },
  'both quizzes in Chinese': {
    '#/result?lang=zh': /· 誓光琉璃$/,
    '#/q/ship/quiz?lang=zh': /^第 1 题/,
    '#/q/ship/dimensions?lang=zh': /^维度/,
  },
};

for (const [name, titles] of Object.entries(visits)) {
  test(`each route of ${name} has its title, passes axe and fits 320 px`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    for (const [index, [route, title]] of Object.entries(titles).entries()) {
      await test.step(route, async () => {
        await (index === 0 ? returnWith(page, picks, route) : page.goto(route));
        await expect(page).toHaveTitle(title);
        await expectAccessible(page);
        await expectNothingSideways(page);
      });
    }
  });
}

test('a long word in a title stays whole, in every style', async ({ page, host }) => {
  const titles = {
    plain: 'Which Neighbourhood Houseplant Are You?',
    flat: 'Chronotypes',
    glass: 'The wizard’s towerwarming',
  };
  const folders = Object.entries(titles).map(([art, title]) =>
    writeQuiz(art, {
      quiz: { title, matching: 'votes' },
      ui: { art },
      questions: [
        { id: 'q', prompt: 'Q', options: [...'ab'].map((id) => ({ text: id, result: id })) },
      ],
      results: [...'ab'].map((id) => ({ id, title: id })),
    }),
  );
  host.deploy(await siteFrom(folders));
  for (const [art, title] of Object.entries(titles)) {
    await page.goto(`#/q/${art}/`);
    await expect(heading(page)).toHaveText(title);
    await page.evaluate(() => document.fonts.ready);
    for (const width of [320, 390, 1024, 1280]) {
      await page.setViewportSize({ width, height: 900 });
      const broken = await heading(page).evaluate(({ firstChild: text }) =>
        [...text.data.matchAll(/\S+/g)].flatMap(({ 0: word, index }) => {
          const range = new Range();
          range.setStart(text, index);
          range.setEnd(text, index + word.length);
          return range.getClientRects().length > 1 ? word : [];
        }),
      );
      expect(broken, `${art} at ${width} px`).toEqual([]);
    }
  }
});

test('an unknown route offers a way back', async ({ page }) => {
  await page.goto('#/no/where');
  await page.getByRole('link', { name: 'Back to the start' }).click();
  await expect(page.getByRole('button', { name: 'Open the door' })).toBeVisible();
});

test.describe('on a first visit', () => {
  test.use({ isTabShared: false });

  test('each gallery card’s stats give its class by rule, and all are within the byte budget', async ({
    page,
  }) => {
    const kilobytes = meter(page);
    await page.goto('#/cards');
    await expect(card(page)).toHaveCount(22);
    const labels = await card(page).evaluateAll((cards) => cards.map((each) => each.ariaLabel));
    for (const [index, name] of labels.entries()) {
      const stats = [...name.matchAll(/(\w+) (\d+)/g)];
      const scores = Object.fromEntries(
        stats.map(([, label, score]) => [label.toLowerCase(), Number(score)]),
      );
      expect(match(classes, scores)).toMatchObject({
        result: classes.results[index].id,
        via: 'rule',
      });
    }
    await card(page)
      .locator('img')
      .evaluateAll(async (images) => {
        for (const image of images) {
          image.scrollIntoView({ block: 'nearest' });
          await image.decode();
        }
      });
    expect(await kilobytes()).toBeLessThanOrEqual(450);
  });
});

test('the search and the filter live in the address', async ({ page }) => {
  await page.goto('#/cards');
  await page.getByRole('button', { name: 'Guard' }).click();
  await expect(card(page)).toHaveCount(6);
  await page.getByRole('searchbox').pressSequentially('PALAD');
  await expect(page).toHaveURL(/#\/cards\?(?=.*q=PALAD)(?=.*dim=guard)/);
  await page.reload();
  await card(page).click();
  await expect(heading(page)).toHaveText('Paladin');
  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('PALAD');
  await page.getByRole('searchbox').fill('zzz');
  await page.getByRole('link', { name: 'Show all cards' }).click();
  await expect(card(page)).toHaveCount(22);
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test('previous and next go round the deck', async ({ page }) => {
  await page.goto(`#/card/${classes.results[0].id}`);
  await page.getByRole('link', { name: /Previous/ }).click();
  await expect(heading(page)).toHaveText(classes.results.at(-1).title);
  await page.getByRole('link', { name: /Next/ }).click();
  await expect(heading(page)).toHaveText(classes.results[0].title);
});

test('the dimensions show their classes, and where a player stands', async ({ page }) => {
  await returnWith(page, picks, '#/dimensions');
  const faith = page.locator('section', { has: page.getByRole('heading', { name: 'Faith' }) });
  await expect(faith).toContainText(
    new RegExp(`You[a-z ]*: ${outcomeOf(picks).scores.faith}(?!\\d)`),
  );
  await expect(faith.getByRole('link')).toHaveText([
    'Cleric',
    'Paladin',
    'Oracle',
    'Bard',
    'Monk',
    'Champion',
  ]);
});

const parts = {
  data: /quizzes\/.*\.json$/,
  'a code chunk': /CardsPage.*\.js$/,
  'the main script': /index.*\.js$/,
};
for (const [part, pattern] of Object.entries(parts)) {
  test(`a failed load of ${part} offers a retry that works`, async ({ page }) => {
    await page.route(pattern, (route) => route.abort());
    await page.goto('#/cards');
    const retry = page.getByText('Try again', { exact: true }).filter({ visible: true });
    await expect(retry).toBeVisible();
    await expect(page.getByText('web host')).toBeHidden();
    await page.unroute(pattern);
    await retry.click();
    await expect(heading(page)).toHaveText('The cards');
  });
}
