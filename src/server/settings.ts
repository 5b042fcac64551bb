/** How a service is set up. Each has a flag of `oathglass serve`; see docs/hosting/service.md. */
export interface Settings {
  port: number;
  host: string;
  /** The embedded database's folder. It is not touched when there is a `databaseUrl`. */
  data: string;
  databaseUrl?: string;
  jwtSecret?: string;
  jwksUrl?: string;
  jwtIssuer?: string;
  jwtAudience?: string;
  /** Issues anonymous tokens even though the host has its own. */
  anonymous?: boolean;
  reviewerRole: string;
  /** The claim that holds a user's roles, by its name or a dotted path. Else `roles` or `role`. */
  roleClaim?: string;
  /** Lets anyone fetch the totals of a quiz that enough people have finished. */
  publicTotals?: boolean;
  /** `*` allows any. With none, pages on loopback are allowed. */
  origins: string[];
  /** In bytes. */
  maxBody: number;
  maxDepth: number;
  /** Requests a minute from one address; 0 for no limit. */
  rateLimit: number;
  /** How many proxies in front of the service add to `X-Forwarded-For`. */
  trustProxy: number;
}

/** What a service does when it is told nothing. */
export const defaults: Settings = {
  port: 4000,
  host: '127.0.0.1',
  data: '.oathglass',
  reviewerRole: 'reviewer',
  origins: [],
  maxBody: 1024 * 1024,
  maxDepth: 6,
  rateLimit: 1200,
  trustProxy: 0,
};
