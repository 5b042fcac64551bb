import { contentName } from '../../compile/contentName.ts';
import type { Files } from '../../format/files.ts';
import { assembleSite } from '../../publish/website/assembleSite.ts';
import { diagnosticsPanel, panelStyles } from './diagnosticsPanel.ts';
import type { Compile } from './followSite.ts';
import { reloadClient } from './reloadClient.ts';
import { nodePlatform } from '../platform/nodePlatform.ts';

/** What `dev` serves between two edits. */
export interface Edition {
  /** The same for the same page, so a save that changes nothing reloads nothing. */
  id: string;
  files: Files;
}

const stoppedPage = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>The quiz has errors</title>
</head>
<body class="dev-stopped">
<main class="dev-panel"><h1>The quiz has errors</h1><p>Mend them and save. This page reloads by itself.</p></main>
<!--panel-->
</body>
</html>`;

/** The site, or a page of its errors. Script and styles are files, as the site's policy demands. */
export function devEdition(shell: Files, { site, diagnostics }: Compile): Edition {
  const files: Files = site ? assembleSite(shell, site, nodePlatform) : new Map();
  const panel = diagnosticsPanel(diagnostics);
  // Functions, because `$` in a replacement string has a meaning.
  const page = site
    ? String(files.get('index.html')).replace(/<body[^>]*>/, (tag) => tag + panel)
    : stoppedPage.replace('<!--panel-->', () => panel);
  const id = contentName([page, ...files.keys()].join('\n'));
  const tags = `<link rel="stylesheet" href="/__dev/panel.css"><script defer src="/__dev/reload.js" data-edition="${id}"></script>`;
  files.set('index.html', page.replace('</head>', `${tags}</head>`));
  files.set('__dev/panel.css', panelStyles).set('__dev/reload.js', reloadClient);
  return { id, files };
}
