/**
 * What one compile of a quiz leaves for the next. A key must say all that its value depends on.
 * The cache serves one quiz and one resizer, and one compile at a time.
 */
export class CompileCache {
  private used = new Map<string, unknown>();
  private last = new Map<string, unknown>();
  private lastWhole = new Map<string, unknown>();

  /** How many values it holds between two compiles. */
  get size(): number {
    return new Set([...this.last.keys(), ...this.lastWhole.keys()]).size;
  }

  /** The value under a key, if there is one. */
  get<T>(key: string): T | undefined {
    const value = this.used.get(key) ?? this.last.get(key) ?? this.lastWhole.get(key);
    if (value !== undefined) this.used.set(key, value);
    return value as T | undefined;
  }

  /** Keeps a value, and returns it. Nothing may change it afterwards. */
  set<T>(key: string, value: T): T {
    this.used.set(key, value);
    return value;
  }

  /** The value under a key, which is made if there is none. */
  recall<T>(key: string, make: () => T): T {
    return this.get<T>(key) ?? this.set(key, make());
  }

  /**
   * Drops what the compile that has just ended did not use. One that stopped at an error composed no
   * art, so what the last whole compile used is kept too: most errors last for a keystroke or two.
   */
  endRun(isWhole: boolean): void {
    this.last = this.used;
    if (isWhole) this.lastWhole = this.used;
    this.used = new Map();
  }
}
