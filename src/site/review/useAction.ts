import { useState } from 'react';

/** Runs one request at a time for a button, and holds the reason if it fails. */
export function useAction(): {
  isBusy: boolean;
  fault?: string;
  run(action: () => Promise<void>): void;
} {
  const [state, setState] = useState<{ isBusy: boolean; fault?: string }>({ isBusy: false });
  return {
    ...state,
    run(action) {
      if (state.isBusy) return;
      setState({ isBusy: true });
      action().then(
        () => setState({ isBusy: false }),
        (error: Error) => setState({ isBusy: false, fault: error.message }),
      );
    },
  };
}
