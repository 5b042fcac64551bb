import { existsSync, readFileSync } from 'node:fs';

/** This process's peak memory. On Linux `maxRSS` starts from the parent's, which would hide it. */
export function peakMegabytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}
