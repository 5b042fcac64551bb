import { withRelativePaths } from '../relativePaths.ts';
import { svgDocument, type Random } from '../svg.ts';
import { createGlazier } from '../window/glazier.ts';
import { GILT, LIGHT } from '../window/light.ts';
import { doorLeaf } from './drawings/doorLeaf.ts';
import { portal } from './drawings/portal.ts';
import { roseWindow } from './drawings/roseWindow.ts';

const SAPPHIRE_AND_RUBY = ['#1a429e', '#a01226'] as const;

function roseAlone(random: Random): string {
  const glazier = createGlazier(SAPPHIRE_AND_RUBY, random);
  const body = `<g transform="translate(300 300)">${roseWindow(glazier, 1)}</g>`;
  return svgDocument(600, 600, `<defs>${glazier.gradients()}${LIGHT}${GILT}</defs>${body}`);
}

/** The landing page's portal, its left door leaf, and the rose on the back of a card. */
export function composeDoor(random: Random): { frame: string; leaf: string; rose: string } {
  return {
    frame: withRelativePaths(portal(createGlazier(SAPPHIRE_AND_RUBY, random), random)),
    leaf: doorLeaf(random),
    rose: roseAlone(random),
  };
}
