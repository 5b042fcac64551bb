import ipaddr from 'ipaddr.js';
import type { IncomingMessage } from 'node:http';
import { warnOnce } from '../warnOnce.ts';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** Reads an address with or without a port or brackets. One that is mapped from IPv4 becomes IPv4. */
function parseAddress(text = ''): Address | undefined {
  const entry = text.trim();
  const readings = [entry, entry.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1')];
  const valid = readings.find((reading) => ipaddr.isValid(reading));
  return valid === undefined ? undefined : ipaddr.process(valid);
}

const isPrivate = (address: Address): boolean =>
  ['private', 'loopback', 'uniqueLocal', 'linkLocal'].includes(address.range());

/** Counts from the right of `X-Forwarded-For`, since a client can write anything on its left. */
function forwardedAddress(header: string, proxies: number): Address | undefined {
  const entries = header === '' ? [] : header.split(',');
  const address = proxies > 0 ? parseAddress(entries.at(-proxies)) : undefined;
  const warn = (seen: string, remedy: string): void =>
    warnOnce('proxy', `--trust-proxy is ${proxies}, and ${seen}. ${remedy}`);

  if (proxies === 0 && entries.length > 0) {
    warn(
      'a request came with X-Forwarded-For',
      'Behind a proxy all players share one rate limit, until you set --trust-proxy to the number of proxies.',
    );
  } else if (entries.length < proxies) {
    warn(
      'a request came with fewer addresses in X-Forwarded-For',
      'Lower --trust-proxy, or have each proxy add to that header.',
    );
  } else if (proxies > 0 && !address) {
    warn(
      'the entry there in X-Forwarded-For is not an IP address',
      "Correct --trust-proxy, or have the proxy forward the client's address.",
    );
  } else if (address && entries.length > proxies && isPrivate(address)) {
    warn(
      'the entry there in X-Forwarded-For is a private address with more before it',
      'If that is another proxy of yours, raise --trust-proxy.',
    );
  }
  return address;
}

/** Who sent a request: an IPv4 address, or an IPv6 /64, since one subscriber has a whole /64. */
export function clientAddress({ headers, socket }: IncomingMessage, proxies: number): string {
  const address =
    forwardedAddress(String(headers['x-forwarded-for'] ?? ''), proxies) ??
    parseAddress(socket.remoteAddress);
  return address?.toByteArray().slice(0, 8).join('.') ?? '';
}
