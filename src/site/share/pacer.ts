/** Awaited between the steps of a long job. It rejects once the job is no longer wanted. */
export type Pace = () => Promise<void>;

const longestRunMs = 5;

/** Lets the browser paint and take taps whenever a job has run for a few milliseconds. */
export function pacer(signal: AbortSignal): Pace {
  let restedAt = performance.now();
  return async () => {
    if (performance.now() - restedAt > longestRunMs) {
      await new Promise((resolve) => setTimeout(resolve));
      restedAt = performance.now();
    }
    signal.throwIfAborted();
  };
}
