import { emojiShapes } from '../../art/emoji.ts';
import { iconBody, loadIcons } from '../../art/shapeSets.ts';
import { svgDocument } from '../../art/svg.ts';
import { findIcons, type IconSet, type NamedIcon } from './findIcons.ts';

/** An icon or an emoji, with its picture. */
export interface FoundIcon extends NamedIcon {
  /** A whole SVG. An icon is filled with `currentColor`. */
  svg: string;
}

async function svgOf(set: IconSet, value: string): Promise<string> {
  if (set === 'emoji') return svgDocument(36, 36, await emojiShapes(value));
  await loadIcons([value]);
  return svgDocument(512, 512, iconBody(value) ?? '');
}

/** Searches a set for a picker. An empty query gives a first page of 48. */
export async function searchIcons(
  set: IconSet,
  query: string,
  limit: number,
): Promise<FoundIcon[]> {
  const found = (await findIcons(set, query)).slice(0, limit);
  return Promise.all(found.map(async (each) => ({ ...each, svg: await svgOf(set, each.value) })));
}
