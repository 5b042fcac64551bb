/** What a hash says, read without the router: its quiz if it names one, and the route below that. */
export function readAddress(hash: string): {
  name?: string;
  route: string;
  params: URLSearchParams;
} {
  const [, name, route = '', query] = /^#?\/?(?:q\/([^/?]+)\/?)?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const params = new URLSearchParams(query);
  try {
    return { name: name && decodeURIComponent(name), route, params };
  } catch {
    return { name, route, params };
  }
}
