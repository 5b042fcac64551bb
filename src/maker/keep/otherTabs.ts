function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel('oathglass-maker');
  } catch {
    // Firefox refuses a channel when it refuses storage, and then tabs share nothing.
    return undefined;
  }
}

const channel = openChannel();

/** Someone typing in another tab saves many times a second, and only the last matters. */
const settling = 300;

/** Lets the maker's other tabs know that what is stored has changed. */
export function tellOtherTabs(): void {
  channel?.postMessage('changed');
}

/** Calls a listener when another tab may have changed what is stored. Returns a way to stop. */
export function watchOtherTabs(listener: () => void): () => void {
  const watch = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const soon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(listener, settling);
  };
  channel?.addEventListener('message', soon, watch);
  // A tab in the background may be frozen, and miss the message.
  addEventListener('focus', listener, watch);
  return () => {
    clearTimeout(timer);
    watch.abort();
  };
}
