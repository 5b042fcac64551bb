/** Some state that lives outside React, in the form that `useSyncExternalStore` reads. */
export class Store<State> {
  protected state: State;
  private readonly listeners = new Set<() => void>();

  constructor(state: State) {
    this.state = state;
  }

  /** Calls a listener whenever the state is replaced. Returns a function that stops that. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** The state as it stands. */
  readonly read = (): State => this.state;

  protected replace(state: State): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
