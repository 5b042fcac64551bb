import sharp from 'sharp';

/** The share of a region's pixels that differ plainly. Browsers round baselines by up to 2 px. */
export async function difference(first, second, region) {
  const pixels = (png, shift) =>
    sharp(png)
      .flatten({ background: '#000' })
      .extract({ ...region, top: region.top + shift })
      .blur(1.5)
      .greyscale()
      .raw()
      .toBuffer();
  const [a, ...shifted] = await Promise.all([
    pixels(first, 0),
    ...[-2, -1, 0, 1, 2].map((shift) => pixels(second, shift)),
  ]);
  return Math.min(
    ...shifted.map(
      (b) => a.filter((value, index) => Math.abs(value - b[index]) > 48).length / a.length,
    ),
  );
}

/** Where a 900×1400 card has its art, and its words. */
export const cardRegions = {
  art: { left: 60, top: 60, width: 780, height: 900 },
  words: { left: 60, top: 1000, width: 780, height: 340 },
};

/** A picture's size, and how opaque it is at two corners and in the middle. */
export async function shapeOf(png) {
  const { data, info } = await sharp(png).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const middle = (Math.floor(info.height / 2) * info.width + info.width / 2) * 4;
  return {
    width: info.width,
    height: info.height,
    alphas: [data[3], data.at(-1), data[middle + 3]],
  };
}

/** What `shapeOf` gives for a card. */
export const cardShape = { width: 900, height: 1400, alphas: [0, 0, 255] };

/** The picture in the open dialog, once it is there. */
export async function dialogPicture(page) {
  const picture = page.getByRole('dialog').getByRole('img');
  // Drawing a large one takes seconds of the processor, and far longer on a busy machine.
  const source = await picture.getAttribute('src', { timeout: 60_000 });
  return Buffer.from(source.replace('data:image/png;base64,', ''), 'base64');
}
