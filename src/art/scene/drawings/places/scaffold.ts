import { fill, mirrored, stroke } from '../../paint.ts';
import { column, masonry } from '../parts/arches.ts';
import { lantern } from '../parts/flames.ts';
import { chain, ladder } from '../parts/furniture.ts';
import { lancet, roseWindow } from '../parts/glass.ts';
import { level } from '../parts/land.ts';
import { box, d, oval } from '../../shapes.ts';
import type { Setting, Stage } from '../../stage.ts';

/** A great rose window that lacks its middle pane. Near props stand on the scaffold before it. */
export function scaffold(stage: Stage): Setting {
  const ink = stage.tone(0.99);
  const [x, y] = [640, 270];
  const poles =
    'M250 600V150M350 600V400M860 600V400M980 600V190M230 250H330M250 420L350 540M350 420L250 540M350 440L600 600M860 440L610 600M860 420L980 540M980 420L860 540M230 540H1000M980 210H900M980 260L930 210';
  const gap = d`M${x} ${y - 34}l23 34-23 34-23-34z`;
  return {
    far: {
      art:
        fill(
          box(0, 0, 1200, 600),
          stage.pool(x, y, 720, stage.tone(0), stage.tone(0.3), stage.tone(0.62), stage.tone(0.85)),
        ) +
        fill(masonry(stage, 0, 600, 110, 24), stage.tone(0.8), 0.22) +
        mirrored(
          lancet(stage, 130, 480, 76, 330, stage.fade(150, 480, stage.tone(0.4), stage.tone(0.15))),
        ) +
        stroke(oval(x, y, 280), stage.tone(0.55), 26) +
        chain(oval(x, y, 282), stage.tone(0.25), 9) +
        roseWindow(stage, x, y, 260, stage.tone(0.85)) +
        stage.glow(x, y + 70, 290, stage.palette.light, 0.55) +
        fill(gap, '#ffffff') +
        stroke(gap, ink, 4) +
        fill(d`M${x - 23} ${y}h46L${x + 120} 600H${x - 200}z`, stage.veil(y, 600, '#ffffff', 0.4)),
      ground: level(540),
      depth: 0.8,
    },
    near: {
      art:
        stroke(poles, ink, 9) +
        fill(box(215, 436, 800, 14), ink) +
        stroke(ladder(730, 600, 36, 200), ink, 5) +
        stroke('M906 210V330M892 350q14-36 28 0', ink, 2) +
        fill('M888 348h36l-5 32h-26z', ink) +
        lantern(stage, 320, 254, ink),
      ground: level(437),
      depth: 0.99,
    },
    front: mirrored(fill(column(20, 620, 70, 660), ink)),
    lamp: [x, y],
  };
}
