import { afterAll, vi } from 'vitest';

// Test files share a process, so nothing that one of them fakes may outlive it.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  // The project's own modules start afresh. Libraries, which take far longer to load, stay.
  vi.resetModules();
});
