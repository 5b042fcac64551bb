import { formatDiagnostic, type Diagnostic } from '../../compile/diagnostic.ts';
import { escapeMarkup } from '../../publish/website/escapeMarkup.ts';
import { countDiagnostics } from '../../compile/diagnostic.ts';

const mostListed = 200;

/** The panel sits above the page and not over it, so that it hides no button. */
export const panelStyles = `body.dev-stopped { margin: 0; background: #17131f; }
.dev-panel { position: relative; z-index: 1000; padding: 12px 16px; background: #17131f; color: #f3ecdc; font: 14px/1.5 ui-monospace, Consolas, monospace; }
.dev-panel h1 { font-size: 20px; }
.dev-panel summary { padding: 4px 0; cursor: pointer; font-weight: bold; }
.dev-panel ul { margin: 0; padding: 0; list-style: none; }
.dev-panel li { margin: 8px 0; padding-left: 12px; border-left: 4px solid #e8b84a; overflow-wrap: anywhere; }
.dev-panel li.error { border-color: #ff6b61; }
`;

/** Errors, then warnings, as HTML in which an author's words stay text. Empty if there are none. */
export function diagnosticsPanel(diagnostics: readonly Diagnostic[]): string {
  if (diagnostics.length === 0) return '';
  const items = diagnostics
    .toSorted((a, b) => a.severity.localeCompare(b.severity))
    .slice(0, mostListed)
    .map((each) => `<li class="${each.severity}">${escapeMarkup(formatDiagnostic(each))}</li>`);
  const more = diagnostics.length - items.length;
  if (more > 0) items.push(`<li>And ${more} more, which the terminal lists.</li>`);
  return `<aside class="dev-panel" lang="en" dir="ltr" aria-label="Diagnostics"><details open><summary>${countDiagnostics(diagnostics)}</summary><ul>${items.join('')}</ul></details></aside>`;
}
