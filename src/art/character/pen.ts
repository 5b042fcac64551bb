/** A filled path. */
export function fill(colour: string, path: string): string {
  return `<path fill="${colour}" d="${path}"/>`;
}

/** A stroked path. Its round ends, and its lack of a fill, come from `sheet`. */
export function line(colour: string, width: number, path: string): string {
  return `<path stroke="${colour}" stroke-width="${width}" d="${path}"/>`;
}

/** An ellipse about a centre; a circle when one radius is given. */
export function oval(colour: string, x: number, y: number, rx: number, ry = rx): string {
  return rx === ry
    ? line(colour, rx * 2, `M${x} ${y}h0`)
    : `<ellipse fill="${colour}" cx="${x}" cy="${y}" rx="${rx}" ry="${ry}"/>`;
}

/** A rounded rectangle, from its top left corner. */
export function box(
  colour: string,
  x: number,
  y: number,
  width: number,
  height: number,
  radius = 8,
): string {
  return `<rect fill="${colour}" x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}"/>`;
}

/** A white panel with an edge, without which it would melt into a white page. */
export function card(edge: string, x: number, y: number, width: number, height: number): string {
  return box(edge, x - 4, y - 4, width + 8, height + 8, 14) + box('#fff', x, y, width, height, 10);
}

/** Draws shapes about a new origin, turned by degrees. A pair of scales stretches or mirrors. */
export function place(
  x: number,
  y: number,
  shapes: string | string[],
  turn = 0,
  scale: number | [number, number] = 1,
): string {
  const body = [shapes].flat().join('');
  const transform = [
    x || y ? `translate(${x} ${y})` : '',
    turn ? `rotate(${turn})` : '',
    scale === 1 ? '' : `scale(${String(scale)})`,
  ].join('');
  return body && transform ? `<g transform="${transform}">${body}</g>` : body;
}

/** Shapes together with their mirror image. */
export function pair(...shapes: string[]): string {
  return shapes.join('') + place(0, 0, shapes, 0, [-1, 1]);
}

/** Sets what every shape inherits, so that none has to repeat it. */
export function sheet(shapes: string[]): string {
  return `<g fill="none" stroke-linecap="round" stroke-linejoin="round">${shapes.join('')}</g>`;
}
