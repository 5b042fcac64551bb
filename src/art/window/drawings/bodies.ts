import { disc, placed, type Glass, type Layer } from '../pane.ts';
import { moved } from './portrait/cut.ts';
import { face } from './portrait/face.ts';
import { apron, cloak, coat, doublet, furs, tabard } from './portrait/garments.ts';
import type { WindowRecipe } from '../recipe.ts';

type Half = readonly [path: string, glass: Glass, lift: number];

/** Draws the right half of a garment on both sides, the left a little more in the light. */
function mirrored(lead: number, ...halves: Half[]): Layer {
  const panes = halves.flatMap(([path, glass, lift]) => [
    { path, at: [0, 200] as const, glass, lift: lift - 0.3 },
    { path, at: [0, 200] as const, glass, lift: lift + 0.3, transform: 'scale(-1 1)' },
  ]);
  return { panes, lead };
}

function armour(metal: Glass): Layer[] {
  const trim = metal === 'gold' ? 'silver' : 'gold';
  return [
    mirrored(18, ['M0 40H64Q200 70 236 190L284 420H0z', 'accent', -2]),
    mirrored(
      5,
      ['M236 190L284 420H244Q240 300 210 200z', 'accent', 0.2],
      ['M210 200Q240 300 244 420H200Q206 300 180 200z', 'accent', -1],
      ['M180 200Q206 300 200 420H150L140 200z', 'accent', -0.2],
    ),
    mirrored(
      6,
      ['M0 120H120Q150 170 146 220L0 290z', metal, 1.4],
      ['M0 290L146 220Q144 300 120 356L136 420H0z', 'main', 0.4],
      ['M60 290L104 262Q104 320 84 360L92 420H50z', 'blend', -0.8],
      ['M0 262L146 196V224L0 292z', trim, 1.2],
      ['M0 352H122L124 378H0z', trim, 0.4],
    ),
    mirrored(7, ['M142 216Q200 190 250 214L258 268Q204 246 150 270z', metal, 0]),
    mirrored(7, ['M130 170Q194 140 248 168L258 226Q200 198 142 230z', metal, 1]),
    mirrored(7, ['M88 88Q150 48 208 92Q246 124 250 182Q190 152 128 188Q120 128 88 88z', metal, 2]),
    mirrored(5, ['M126 168Q188 130 247 160L252 184Q190 154 128 190z', trim, 1.6]),
    mirrored(6, ['M0 60H70L112 96Q90 170 0 200z', trim, 1.2]),
    mirrored(6, ['M0 10H58Q60 70 94 92Q70 150 0 174z', metal, 0.6]),
    mirrored(4, [`M172 112${disc(13)}`, 'accent', 1.6]),
  ];
}

function robe(metal: Glass): Layer[] {
  return [
    mirrored(18, ['M0 30H70Q90 80 160 104Q222 130 232 220L268 420H0z', 'main', -1.5]),
    mirrored(
      5,
      ['M0 170H30L52 420H0z', metal, 0.4],
      ['M30 170H60L104 420H52z', metal, -0.6],
      ['M40 170Q120 260 124 420H176Q170 260 100 170z', 'main', 0.8],
      ['M100 170Q170 260 176 420H224Q214 260 160 160z', 'blend', -0.4],
      ['M160 160Q214 260 224 420H268L232 220 210 150z', 'main', 0.4],
    ),
    mirrored(5, ['M14 180Q92 270 98 420H126Q122 260 44 172z', 'gold', 1]),
    mirrored(7, ['M0 170L200 130Q232 170 236 232Q110 290 0 190z', 'gold', 1.2]),
    mirrored(
      5,
      ['M0 170Q120 204 200 128Q226 160 231 208Q110 262 0 170z', 'main', 0.4],
      ['M0 170Q100 150 140 98Q180 108 200 128Q120 204 0 170z', 'blend', 1.2],
      ['M0 170Q60 110 70 30Q90 80 140 98Q100 150 0 170z', 'main', 0.6],
      ['M0 30H70Q60 110 0 170z', 'main', -1.6],
    ),
    { panes: [placed(disc(29), [0, 176], 'gold', 1.6)], lead: 6 },
    { panes: [placed(disc(15), [0, 176], 'accent', 1.4)], lead: 4 },
  ];
}

/** A robe and a bearded face, ready for whatever hat is set on it. */
function sage(metal: Glass): Layer[] {
  return [
    ...robe(metal),
    mirrored(6, ['M60-70H92Q98-10 112 30T124 118Q84 92 66 40z', 'silver', 0.8]),
    ...moved('translate(0 6)', face(5, 'lowered')),
    mirrored(
      5,
      ['M68-4Q104 90 62 186Q60 130 40 40z', 'silver', 1.6],
      ['M46 30Q80 140 28 246Q30 160 14 50z', 'silver', 2.4],
      ['M0 40H20Q48 170 0 288z', 'silver', 3],
      ['M0 20Q50 4 62 50 68 76 84 88 20 90 0 44z', 'silver', 3.4],
    ),
  ];
}

/** Shoulders that turn a helm, a hood or a hat into a portrait. */
export const bodies: Record<WindowRecipe['body'], (metal: Glass) => Layer[]> = {
  none: () => [],
  armour,
  robe,
  sage,
  apron,
  cloak,
  coat,
  doublet,
  furs,
  tabard,
};
