import { times, type Glass, type Layer } from '../../pane.ts';
import { cut, dot, outlined, paired, traced } from './cut.ts';

const TORSO = 'M0 70H56Q90 100 160 116Q216 134 226 220L252 420H0z';

/** A pelt over the shoulders, crossed straps and a string of teeth. */
export function furs(metal: Glass): Layer[] {
  const fur = metal === 'silver' ? 'silver' : 'wood';
  return outlined(
    paired(5, [TORSO, 'main', 3], ['M0 90H130Q150 260 124 420H0z', 'main', 5]),
    cut(
      5,
      ['M-130 200-108 176 130 350 116 382z', 'wood', 3],
      ['M130 200 108 176-130 350-116 382z', 'wood', 4],
    ),
    paired(
      4,
      ['M90 120H220Q262 190 264 270L236 246 226 304 196 262 172 312 152 256 118 280z', fur, 4],
      [
        'M70 90Q170 70 216 116Q250 150 262 206L222 186 216 238 182 198 160 244 138 196 100 226z',
        fur,
        5,
      ],
      [
        'M50 50Q120 44 190 76L168 88Q204 108 218 146L176 134 170 178 134 146 112 186 92 150 66 170z',
        fur,
        6,
      ],
    ),
    traced(5, 'M-72 130Q0 230 72 130'),
    paired(4, ['M22 176 42 168Q50 196 36 218zM50 160 66 144Q82 168 76 194z', 'silver', 7]),
    cut(4, ['M-12 180H12Q14 212 0 236Q-14 212-12 180z', 'gold', 6]),
  );
}

/** Slashed sleeves, a buttoned front and a falling collar. */
export function doublet(metal: Glass): Layer[] {
  return outlined(
    paired(
      5,
      [TORSO, 'main', 3],
      ['M120 110Q200 90 238 150Q264 210 232 262Q180 280 136 252z', 'main', 5],
      [
        'M160 116Q204 170 184 262Q156 200 160 116zM196 118Q254 170 220 256Q222 180 196 118z',
        'accent',
        6,
      ],
      ['M0 80H60L130 106Q152 250 120 420H0z', 'main', 5],
      ['M0 120H56Q76 260 54 420H0z', 'blend', 3],
      ['M116 102 138 106Q164 250 134 420H114Q142 250 116 102z', 'gold', 6],
      ['M0 140 46 62Q76 92 108 102L78 176Q40 160 0 140z', metal, 7],
    ),
    ...times(4, (index) => cut(4, [dot(0, 168 + index * 34, 10), 'gold', 6])),
  );
}

/** A smith's leather apron, with a pocket of tools. */
export function apron(metal: Glass): Layer[] {
  return outlined(
    paired(
      5,
      [TORSO, 'accent', 4],
      ['M140 112Q216 126 226 220Q180 196 144 222z', 'accent', 5],
      ['M0 136 44 66 84 96 56 160z', 'silver', 7],
      ['M78 92 110 102 100 200H70z', 'wood', 4],
    ),
    cut(5, ['M-104 180Q0 196 104 180Q106 280 150 420H-150Q-106 280-104 180z', 'wood', 5]),
    paired(4, [dot(84, 196, 13), metal, 7]),
    cut(
      4,
      ['M-44 262-50 216-38 204-30 216-28 262zM22 262 28 222 46 224 40 262z', 'silver', 6],
      ['M-12 262V212H8V262z', 'gold', 6],
      ['M-66 250H66V330H-66z', 'wood', 3],
    ),
  );
}

/** A mantle swept across scale armour and pinned at one shoulder. */
export function cloak(metal: Glass): Layer[] {
  const scales = times(4, (row) =>
    cut(3, [
      times(5, (i) => `M${i * 40 - 40 - (row % 2) * 20} ${310 - row * 36}v26q20 34 40 0v-26z`).join(
        '',
      ),
      metal,
      4 + (row % 2),
    ]),
  );
  return outlined(
    paired(5, [TORSO, 'main', 3]),
    cut(5, ['M-60 120H150V420H-60z', metal, 4]),
    ...scales,
    cut(
      5,
      ['M100 110Q200 96 228 190L262 420H160Q160 240 100 110z', 'main', 4],
      ['M100 110Q196 220 200 420H150Q150 240 100 110z', 'main', 5],
      ['M110 130Q40 300-110 420H-258L-228 200-100 130z', 'main', 3],
      ['M110 130Q0 290-242 330L-228 200z', 'main', 5],
      ['M110 130Q50 290-80 420H-114Q30 290 96 130z', 'gold', 6],
      ['M110 130Q-40 260-232 230Q-222 130-160 108z', 'blend', 4],
      ['M110 130Q-50 216-176 116Q-100 96-62 60H62Q96 86 110 130z', 'main', 5],
      ['M110 130Q-30 160-62 60H62Q96 86 110 130z', 'blend', 3],
      [dot(104, 138, 30), 'gold', 6],
      [dot(104, 138, 15), 'accent', 5],
    ),
  );
}

/** A quartered surcoat over a mail collar. */
export function tabard(metal: Glass): Layer[] {
  return outlined(
    paired(
      5,
      [TORSO, metal, 4],
      ['M140 160H216L236 260Q190 236 146 256z', metal, 5],
      ['M120 104Q204 100 226 196Q180 172 136 196z', metal, 7],
    ),
    cut(
      5,
      ['M0 90H-100L-142 108Q-124 180-130 250H0zM0 250H130L140 420H0z', 'main', 4],
      ['M0 90H100L142 108Q124 180 130 250H0zM0 250H-130L-140 420H0z', 'accent', 5],
      ['M-12 150H12V238H130V262H12V420H-12V262H-130V238H-12z', 'gold', 6],
    ),
    paired(4, ['M0 40H62L108 104 100 144 72 142 58 178 28 166 0 196z', metal, 6]),
  );
}

/** A duellist's coat, with a standing collar, a sash and one shoulder in plate. */
export function coat(metal: Glass): Layer[] {
  return outlined(
    paired(
      5,
      ['M0 50 124 0Q104 60 112 110H0z', 'accent', 5],
      [TORSO, 'main', 4],
      ['M40 100H150Q176 260 160 420H40z', 'main', 6],
      ['M100 160Q126 280 104 420H40V200z', 'blend', 5],
      ['M0 100H70L50 420H0z', metal, 5],
      ['M124 0Q104 60 132 128Q84 230 30 300Q66 180 44 96z', 'accent', 6],
      [
        'M124 0 140-4Q122 60 150 128Q100 240 44 310V420H28V298Q84 230 132 128Q104 60 124 0z',
        'gold',
        6,
      ],
    ),
    cut(
      5,
      ['M150 130 170 160Q40 310-160 400L-162 362Q30 270 150 130z', 'wood', 4],
      ['M160 210Q210 190 244 216L250 272Q206 244 164 262z', metal, 5],
      ['M144 160Q206 140 246 172L252 228Q200 196 152 216z', metal, 6],
      ['M130 106Q220 78 262 184Q196 148 138 176z', metal, 7],
      [dot(178, 130, 11), 'ember', 6],
    ),
  );
}
