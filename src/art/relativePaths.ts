import svgpath from 'svgpath';

/** The same drawing with its paths in relative steps, which repeat more often and so gzip better. */
export function withRelativePaths(markup: string): string {
  return markup.replace(/ d="([^"]+)"/g, (_, path: string) => {
    const steps = svgpath(path).rel().round(3).toString();
    return ` d="${steps.replace(/(?<![\d.])0\./g, '.')}"`;
  });
}
