import { mix } from '../colour.ts';
import { fill, stroke } from '../paint.ts';
import { d, dot, repeat } from '../shapes.ts';
import { lampColour, type Stage } from '../stage.ts';

type WeatherName =
  'stars' | 'aurora' | 'clouds' | 'birds' | 'lightning' | 'rain' | 'snow' | 'motes';

interface Weather {
  /** Behind the sun, between the sun and the land, or in front of everything. */
  plane: 'space' | 'sky' | 'air';
  draw: (stage: Stage) => string;
}

const scatter = (stage: Stage, count: number, top: number, bottom: number): string =>
  repeat(count, () => dot(stage.between(0, 1200), stage.between(top, bottom)));

function stars(stage: Stage): string {
  const twinkles = repeat(6, () => {
    const [x, y] = [stage.between(60, 1140), stage.between(30, 190)];
    return d`M${x} ${y}q0 7 7 7q-7 0-7 7q0-7-7-7q7 0 7-7z`;
  });
  const paint = stage.veil(60, 380, '#ffffff', 0.9);
  return (
    stroke(scatter(stage, 80, 0, 330), paint, 1.7) +
    stroke(scatter(stage, 22, 0, 280), paint, 3) +
    fill(twinkles, paint)
  );
}

function aurora(stage: Stage): string {
  const phase = stage.between(0, 6);
  return repeat(3, (band) => {
    const curtain = repeat(60, (index) => {
      const x = index * 21 + band * 7;
      const hem = 200 + band * 12 + 55 * Math.sin(x / 170 + phase) + 16 * Math.sin(x / 61);
      return d`M${x} ${hem}l12 ${-stage.between(9, 19) * 10}`;
    });
    return stroke(curtain, stage.veil(260, 30, '#6dffc6', 0.24), 20 - band * 5);
  });
}

function clouds(stage: Stage): string {
  const { haze, light, sky } = stage.palette;
  return repeat(7, (index, along) => {
    const x = ((index * 470) % 1250) + stage.between(-160, -40);
    const y = 70 + along * 210;
    const u = stage.between(26, 44) * (1 - along * 0.3);
    const h = u * (0.5 - along * 0.22);
    const bank = d`M${x} ${y}q${u} ${-h * 0.3} ${2 * u} ${-h * 0.4}q${u * 0.6} ${-h * 1.2} ${1.6 * u} ${-h * 0.6}q${u} ${-h * 1.7} ${2.3 * u} ${-h * 0.2}q${u * 0.9} ${-h * 0.5} ${1.5 * u} ${h * 0.6}q${2 * u} 0 ${3.6 * u} ${h * 0.6}z`;
    const streak = d`M${x + 4 * u} ${y + 9}q${4 * u} -7 ${9 * u} 0q${-4 * u} 4 ${-9 * u} 0z`;
    const paint = stage.fade(
      y - h * 2,
      y + 4,
      mix(sky, haze, 0.4 + along * 0.5),
      mix(haze, light, along),
    );
    return fill(bank + streak, paint, 0.6);
  });
}

function birds(stage: Stage): string {
  const [sunX, sunY] = stage.sun;
  const flock = repeat(9, () => {
    const [x, y] = [
      sunX + stage.between(-240, 240),
      Math.max(170, sunY - 40) - stage.between(0, 120),
    ];
    const [w, up] = [stage.between(7, 15), stage.between(2, 9)];
    return d`M${x} ${y}q${-w / 3} ${-up - 3} ${-w} ${-up}q${w * 0.7} -3 ${w} ${up - 4}q${w / 3} ${-up} ${w} ${2 - up}q${-w * 0.7} 0 ${-w} ${up + 2}z`;
  });
  return fill(flock, stage.tone(0.8));
}

function lightning(stage: Stage): string {
  const jag = (x: number, y: number, steps: number, drift: number): string =>
    d`M${x} ${y}` +
    repeat(
      steps,
      (i) => d`l${drift + stage.between(4, 24) * (i % 2 ? 1 : -1)} ${stage.between(16, 40)}`,
    );
  const [x] = stage.sun;
  const bolt = jag(x, 110, 12, -4) + d`M${x} 110l14-30-9-22 26-34-4-30`;
  const forks = jag(x, 110, 6, -20) + jag(x + 5, 58, 7, 17);
  const { light } = stage.palette;
  return stroke(bolt, light, 16, 0.2) + stroke(bolt, '#ffffff', 4) + stroke(forks, light, 2);
}

function rain(stage: Stage): string {
  const drops = (count: number, length: number): string =>
    repeat(
      count,
      () => d`M${stage.between(0, 1240)} ${stage.between(-30, 540)}l${-length * 0.4} ${length}`,
    );
  const { light } = stage.palette;
  return stroke(drops(90, 30), light, 1, 0.28) + stroke(drops(36, 56), light, 1.6, 0.3);
}

const snow = (stage: Stage): string =>
  repeat(3, (size) =>
    stroke(scatter(stage, 110 / (size + 1), 0, 560), '#ffffff', 2.4 + size * 1.8, 0.75),
  );

function motes(stage: Stage): string {
  const near = scatter(stage, 16, 150, 520);
  return (
    stroke(scatter(stage, 34, 80, 520), stage.palette.light, 2, 0.55) +
    stroke(near, lampColour, 10, 0.13) +
    stroke(near, lampColour, 3.2, 0.9)
  );
}

export const weathers: Record<WeatherName, Weather> = {
  stars: { plane: 'space', draw: stars },
  aurora: { plane: 'space', draw: aurora },
  clouds: { plane: 'sky', draw: clouds },
  birds: { plane: 'sky', draw: birds },
  lightning: { plane: 'sky', draw: lightning },
  rain: { plane: 'air', draw: rain },
  snow: { plane: 'air', draw: snow },
  motes: { plane: 'air', draw: motes },
};
