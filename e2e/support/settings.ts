import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import sharp from 'sharp';
import { writeToken } from '../../src/site/share/token.ts';
import { test } from './fixtures.ts';
import { outcomeOf, picks } from './playing.ts';

/** Writes a quiz's files into the test's folder, and gives the quiz's path. */
export function writeQuiz(name, files) {
  for (const [file, content] of Object.entries(files)) {
    const path = test.info().outputPath(name, `${file}.json`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, JSON.stringify(content));
  }
  return test.info().outputPath(name);
}

/** A Hebrew quiz with no interface words of its own, and an English translation. */
export const hebrewQuiz = {
  quiz: { title: 'איזו ציפור את?', locale: 'he' },
  dimensions: [
    { id: 'song', label: 'שירה', left: 'שקט', right: 'קולני' },
    { id: 'flight', label: 'מעוף', left: 'קרוב', right: 'רחוק' },
    { id: 'nest', label: 'קינון', left: 'נודד', right: 'ביתי' },
  ],
  questions: [
    {
      id: 'dawn',
      prompt: 'השמש עולה. מה עכשיו?',
      options: [
        { id: 'sing', text: 'Radio קודם, ואז שיר.', weights: { song: 3, nest: -2 } },
        { id: 'fly', text: 'עפים דרומה!', weights: { flight: 3 } },
      ],
    },
    { id: 'loud', type: 'likert', prompt: 'אני שרה בקול.', weights: { song: 1 } },
  ],
  results: [
    {
      id: 'lark',
      title: 'עפרוני',
      tagline: 'קודם שרים, אחר כך שואלים.',
      lore: 'כל השדה מתעורר בגללך.',
      conditions: [{ type: 'top_is', dim: 'song' }],
    },
    { id: 'stork', title: 'חסידה', isFallback: true },
  ],
  'locales/en': { quiz: { title: 'Which bird are you?' } },
};

/** A form of one step, with every widget. */
export function everyWidget(locale = 'en') {
  const options = ['Tea', 'Milk'].map((text) => ({ text }));
  const kinds = {
    text: { type: 'text' },
    textarea: { type: 'text', maxLength: 20 },
    radios: { options },
    select: { options },
    checkboxes: { type: 'multi', options },
    number: { type: 'number' },
    stepper: { type: 'number' },
    parts: { type: 'date' },
    calendar: { type: 'date' },
    yesno: { type: 'boolean' },
    scale: { type: 'likert', weights: {} },
  };
  const chosen = ['textarea', 'select', 'stepper', 'calendar'];
  return {
    quiz: { title: 'Order', locale, matching: 'none' },
    questions: [
      ...Object.entries(kinds).map(([id, kind]) => ({ id, prompt: id, required: false, ...kind })),
      { id: 'last', type: 'text', prompt: 'last' },
    ],
    ui: {
      steps: [
        { id: 'all', title: 'Everything', questions: Object.keys(kinds) },
        { id: 'end', title: 'End', questions: ['last'] },
      ],
      fields: Object.fromEntries(chosen.map((widget) => [widget, { widget }])),
    },
  };
}

/** The route of a party of two in the class quiz. */
export const partyRoute = `#/party?s=${writeToken({
  quiz: 'classes',
  members: [picks, picks.map((pick) => 3 - pick)].map((each) => ({ ...outcomeOf(each), name: '' })),
})}`;

/** The colour of an element at some shares of its width, halfway down, as it is painted. */
export async function coloursAcross(locator, ...shares) {
  const { data, info } = await sharp(await locator.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return shares.map((share) => {
    const at = (Math.floor(info.height / 2) * info.width + Math.floor(info.width * share)) * 3;
    return [...data.subarray(at, at + 3)].join();
  });
}

/** How far from the screen's left each of some pieces of an element's text is drawn. */
export function placesOf(locator, ...pieces) {
  return locator.evaluate((element, wanted) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    return wanted.map((piece) => {
      const node = nodes.findLast(({ data }) => data.includes(piece));
      const range = new Range();
      range.setStart(node, node.data.lastIndexOf(piece));
      range.setEnd(node, range.startOffset + piece.length);
      return range.getBoundingClientRect().left;
    });
  }, pieces);
}

/** Does to the page's text what a browser's translation does, with capitals for a language. */
export async function translatePage(page) {
  await page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      if (!node.data.trim() || node.parentElement.closest('font, textarea, select, style'))
        continue;
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).append(node.data.toUpperCase());
      node.before(font);
      node.remove();
    }
  });
  // The site fetches its guard only now.
  await page.waitForFunction(() =>
    [...document.querySelectorAll(':not(font) > font')].every(({ parentNode }) =>
      Object.hasOwn(parentNode, 'removeChild'),
    ),
  );
}
