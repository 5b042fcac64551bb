import { svgDocument, type Random } from '../svg.ts';

/** The landing page's portal, its left door leaf, and the rose on the back of a card. */
export function composeDoor(random: Random): { frame: string; leaf: string; rose: string } {
  const shade = random() < 0.5 ? '#3a2415' : '#33200f';
  return {
    frame: svgDocument(
      600,
      860,
      '<path d="M60 860V300L300 0l240 300v560zM150 390v420h300V390z" fill="#2c2640" fill-rule="evenodd"/>',
    ),
    leaf: svgDocument(150, 420, `<path d="M0 0h150v420H0z" fill="${shade}"/>`),
    rose: svgDocument(600, 600, '<circle cx="300" cy="300" r="296" fill="#173ba6"/>'),
  };
}
