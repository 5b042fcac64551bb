import type { Point, Random } from '../svg.ts';
import { mix, richMix } from './colour.ts';
import { fill } from './paint.ts';
import { box, d, oval, sceneWidth } from './shapes.ts';

export const pageColour = '#0c0a14';
/** Flames and lit windows are warm under any sky. */
export const lampColour = '#ffc765';

export type Palette = Record<'sky' | 'haze' | 'land' | 'light' | 'accent', string>;

/** The height of the ground at each x. */
export type Ground = (x: number) => number;

/** Scenery, and the ground in front of it on which props stand. */
export interface Layer {
  art: string;
  ground: Ground;
  /** The depth whose tone its props take. */
  depth: number;
}

/** What a place draws, from back to front. */
export interface Setting {
  far: Layer;
  near: Layer;
  front?: string;
  /** Where the props' light comes from, if not from the sky. */
  lamp?: Point;
}

const stop = (offset: number, colour: string, opacity: number): string =>
  `<stop offset="${offset}" stop-color="${colour}"${opacity < 1 ? ` stop-opacity="${opacity}"` : ''}/>`;

/** One picture's colours, chance and gradients, shared by everything that is drawn in it. */
export class Stage {
  readonly palette: Palette;
  readonly sun: Point;
  readonly random: Random;
  readonly #ids = new Map<string, string>();
  #definitions = '';

  constructor(palette: Palette, sun: Point, random: Random) {
    this.palette = palette;
    this.sun = sun;
    this.random = random;
  }

  get definitions(): string {
    return this.#definitions;
  }

  between(low: number, high: number): number {
    return low + this.random() * (high - low);
  }

  /** The colour of things at a depth: 0 is lost in haze, 1 is a silhouette at the viewer's feet. */
  tone(depth: number): string {
    const { haze, land, light } = this.palette;
    if (depth < 0) return mix(haze, light, Math.min(1, -depth * 3));
    if (depth < 0.55) return richMix(haze, land, depth / 0.55);
    return mix(land, pageColour, Math.min(1, (depth - 0.55) / 0.52));
  }

  /** A paint that runs through the colours from one height to another. */
  fade(top: number, bottom: number, ...colours: string[]): string {
    const stops = colours.map((colour, index) => stop(index / (colours.length - 1), colour, 1));
    return this.#vertical(top, bottom, stops.join(''));
  }

  /** A depth's tone, paling toward its foot as though mist lay there. */
  misty(depth: number, top: number, bottom: number, mist = 0.2): string {
    return this.fade(top, bottom, this.tone(depth), this.tone(depth - mist));
  }

  /** A paint that has the given opacity at one height and is gone at another. */
  veil(from: number, to: number, colour: string, opacity: number): string {
    return this.#vertical(from, to, stop(0, colour, opacity) + stop(1, colour, 0));
  }

  /** A veil across the whole picture. */
  wash(from: number, to: number, colour: string, opacity: number): string {
    const band = box(0, Math.min(from, to), sceneWidth, Math.abs(to - from));
    return fill(band, this.veil(from, to, colour, opacity));
  }

  /** A paint that runs through the colours outward from a point: a wall around its lamp. */
  pool(x: number, y: number, radius: number, ...colours: string[]): string {
    const stops = colours.map((colour, index) => stop(index / (colours.length - 1), colour, 1));
    const where = d` gradientUnits="userSpaceOnUse" cx="${x}" cy="${y}" r="${radius}"`;
    return this.#define('radialGradient', where, stops.join(''));
  }

  /** A soft light. `squash` below 1 lays it along a floor or a horizon. */
  glow(x: number, y: number, radius: number, colour: string, opacity = 1, squash = 1): string {
    const falloff =
      stop(0, colour, 1) + stop(0.25, colour, 0.55) + stop(0.6, colour, 0.15) + stop(1, colour, 0);
    const paint = this.#define('radialGradient', '', falloff);
    return fill(oval(x, y, radius, radius * squash), paint, opacity);
  }

  /** Shows a drawing only inside an outline. */
  clip(outline: string, art: string): string {
    return `<g clip-path="${this.#define('clipPath', '', `<path d="${outline}"/>`)}">${art}</g>`;
  }

  #vertical(from: number, to: number, stops: string): string {
    const where = d` gradientUnits="userSpaceOnUse" x2="0" y1="${from}" y2="${to}"`;
    return this.#define('linearGradient', where, stops);
  }

  #define(tag: string, attributes: string, content: string): string {
    const key = tag + attributes + content;
    let id = this.#ids.get(key);
    if (id === undefined) {
      id = `s${this.#ids.size}`;
      this.#ids.set(key, id);
      this.#definitions += `<${tag} id="${id}"${attributes}>${content}</${tag}>`;
    }
    return `url(#${id})`;
  }
}
