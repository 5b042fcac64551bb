import sharp, { type OverlayOptions } from 'sharp';
import { svgDocument } from '../../src/art/svg.ts';
import { nodePlatform } from '../../src/node/platform/nodePlatform.ts';
import { lettering } from '../../src/publish/previews/lettering.ts';
import { openFont } from '../../src/publish/previews/openFont.ts';
import { describeSheet, type Sheet } from './recipeSheets.ts';

const width = 1200;
const gap = 14;
const titleHeight = 54;
const labelHeight = 38;

/** A sheet as WebP: its title, and a grid of tiles with a name under each. */
export async function drawSheet(sheet: Sheet): Promise<Uint8Array> {
  const { title, names, columns, view } = sheet;
  const tileWidth = Math.floor((width - gap) / columns - gap);
  const tileHeight = Math.round((tileWidth * view[3]) / view[2]);
  const rowHeight = tileHeight + labelHeight;
  const height = titleHeight + Math.ceil(names.length / columns) * rowHeight;

  const style = { colour: '#1f2328', lines: 1, font: await openFont('inter', nodePlatform) };
  const titleStyle = { font: await openFont('inter-bold', nodePlatform), isFlushLeft: true };
  const heading = lettering(title, { ...style, ...titleStyle, size: 23, width });
  const words = [`<g transform="translate(${gap} ${gap})">${heading?.markup}</g>`];
  const tiles: OverlayOptions[] = [];
  for (const [index, name] of names.entries()) {
    const left = gap + (index % columns) * (tileWidth + gap);
    const top = titleHeight + Math.floor(index / columns) * rowHeight;
    const frame = `width="${tileWidth * 2}" height="${tileHeight * 2}" viewBox="${view.join(' ')}"`;
    const tile = sheet.draw(name).replace(/width="\d+" height="\d+" viewBox="[^"]+"/, frame);
    const input = await sharp(Buffer.from(tile)).resize(tileWidth, tileHeight).png().toBuffer();
    tiles.push({ input, left, top });

    const label = lettering(name, { ...style, size: 18, width: tileWidth + gap / 2 });
    if (!label) throw new Error(`The name ${name} does not fit under its tile.`);
    const place = `${left + tileWidth / 2} ${top + tileHeight + 4}`;
    words.push(`<g transform="translate(${place})">${label.markup}</g>`);
  }

  const paper = `<rect width="${width}" height="${height}" fill="#fff"/>`;
  return sharp(Buffer.from(svgDocument(width, height, paper + words.join(''))))
    .composite(tiles)
    .withExif({ IFD0: { ImageDescription: describeSheet(sheet) } })
    .removeAlpha()
    .webp({ quality: 66, effort: 5, smartSubsample: true })
    .toBuffer();
}
