import { afterAll, vi } from 'vitest';

// Test files share a process, so nothing that one of them fakes may outlive it. They share its modules
// too, so a file that needs a module's first state calls `vi.hoisted(() => vi.resetModules())`.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
