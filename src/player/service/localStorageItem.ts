/** A text kept in localStorage, or in memory for as long as the browser refuses that. */
export interface LocalStorageItem {
  read(): string | null;
  write(text: string): void;
}

const unstored = new Map<string, string>();

/** Every read goes to storage, so that tabs see each other's writes. */
export function localStorageItem(key: string): LocalStorageItem {
  return {
    read() {
      try {
        return unstored.get(key) ?? localStorage.getItem(key);
      } catch {
        return null;
      }
    },
    write(text) {
      try {
        localStorage.setItem(key, text);
        unstored.delete(key);
      } catch {
        unstored.set(key, text);
      }
    },
  };
}
