const ours = ['seed', 'result', 'lang'];

/** Moves `?seed=` and its kin from before the hash into the route, where they end with the page. */
export function foldQuery(address: string): string {
  const url = new URL(address);
  const found = [...url.searchParams].filter(([name]) => ours.includes(name));
  if (found.length === 0) return address;
  const [path, query = ''] = url.hash.slice(1).split(/\?(.*)/s);
  const params = new URLSearchParams(query);
  for (const [name, value] of found) {
    url.searchParams.delete(name);
    if (!params.has(name)) params.set(name, value);
  }
  url.hash = `${path || '/'}?${params}`;
  return url.href;
}
