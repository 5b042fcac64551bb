/** A site's public address, ending in a slash; nothing if the text is not a web address. */
export function siteAddress(written: string): string | undefined {
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  return url.origin + url.pathname.replace(/(\/index\.html|\/*)$/, '/');
}
