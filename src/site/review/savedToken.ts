const key = 'oathglass:reviewer';

/** The token that this tab signed in with, or an empty text. */
export function savedToken(): string {
  try {
    return sessionStorage.getItem(key) ?? '';
  } catch {
    return '';
  }
}

/** Keeps a token until the tab closes. An empty one signs out. */
export function saveToken(token: string): void {
  try {
    if (token) sessionStorage.setItem(key, token);
    else sessionStorage.removeItem(key);
  } catch {
    // Where storage is barred, a reload asks for the token again.
  }
}
