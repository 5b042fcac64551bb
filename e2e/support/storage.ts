/** Loads a route afresh, with a text already in `localStorage`, as an earlier visit would leave it. */
export async function openWithStored(page, route, key, text) {
  if (!page.url().includes('blank')) await page.goto('about:blank');
  const script = await page.addInitScript((item) => localStorage.setItem(...item), [key, text]);
  await page.goto(route);
  await script.dispose();
}
