/** A fault in an author's files. An error stops the quiz from building; a warning never does. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  file: string;
  line: number;
  column: number;
  /** The cause. */
  message: string;
  /** The likely fix. */
  suggestion: string;
}

/** The way from the top of its file to the value that a diagnostic is about, if it is about one. */
export const valuePaths = new WeakMap<Diagnostic, readonly PropertyKey[]>();

/** A fault of a whole file or folder, which stands at its start. */
export function fileFault(
  file: string,
  message: string,
  suggestion: string,
  severity: Diagnostic['severity'] = 'error',
): Diagnostic {
  return { severity, file, line: 1, column: 1, message, suggestion };
}

/** One line, in the form that editors and terminals turn into a link. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, message, suggestion } = diagnostic;
  return printable(`${file}:${line}:${column}: ${severity}: ${message}; ${suggestion}`);
}

/** An author's text, safe for a terminal: control characters cannot move the cursor or break lines. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16)}`);
}

/** An author's value, set off in a message and cut to a readable length. */
export function quoted(value: unknown): string {
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return `\`${text.length > 60 ? `${text.slice(0, 60)}…` : text}\``;
}

/** Orders diagnostics by file, then by place in it. */
export function byPlace(a: Diagnostic, b: Diagnostic): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** Whether any of these stops a build. */
export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Such as "2 errors, 1 warning". */
export function countDiagnostics(diagnostics: readonly Diagnostic[]): string {
  return (['error', 'warning'] as const)
    .map((kind) => {
      const count = diagnostics.filter(({ severity }) => severity === kind).length;
      return `${count} ${kind}${count === 1 ? '' : 's'}`;
    })
    .join(', ');
}
