const PNG_DATA_URI = /^data:image\/png;base64,[A-Za-z0-9+/=]+$/;

/** Embeds an author's picture: `meet` shows all of it in the box, `slice` covers the box. */
export function picture(
  dataUri: string,
  [x, y, width, height]: readonly [number, number, number, number],
  fit: 'meet' | 'slice',
): string {
  if (!PNG_DATA_URI.test(dataUri)) throw new Error('A picture must be a base64 PNG data URI');
  const box = `x="${x}" y="${y}" width="${width}" height="${height}"`;
  return `<image ${box} preserveAspectRatio="xMidYMid ${fit}" href="${dataUri}"/>`;
}
