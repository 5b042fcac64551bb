import { SetupFault } from '../faults.ts';

const loopback = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

function originOf(address: string): string {
  if (/^https?:\/\/[^*]+$/i.test(address) && URL.canParse(address)) return new URL(address).origin;
  throw new SetupFault(`${address} is not an origin. Write one as https://quiz.example.org, or *.`);
}

/** Decides which pages may call the service: those listed, or with no list, those on loopback. */
export function originRule(origins: string[]): (origin: string) => boolean {
  if (origins.includes('*')) return () => true;
  if (origins.length === 0) return (origin) => loopback.test(origin);
  const allowed = new Set(origins.map(originOf));
  return (origin) => allowed.has(origin);
}
