import { markup, type Markup } from './markup.ts';
import { style } from './style.ts';

/** A part of a report, with a sentence on how to read it. */
export const section = (heading: string, lead: string, body: Markup | Markup[]): Markup =>
  markup`<section><h2>${heading}</h2><p>${lead}</p>${body}</section>`;

interface Report {
  title: string;
  subject: string;
  /** Whose answers the figures come from. */
  source: string;
  findings: string[];
  sections: (Markup | false | (Markup | false)[])[];
  /** Any styles that only this report needs. */
  moreStyle?: Markup;
}

/** The document around a report. */
export function reportPage({
  title,
  subject,
  source,
  findings,
  sections,
  moreStyle,
}: Report): string {
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}: ${subject.toLowerCase()}</title>${style}${moreStyle ?? false}</head>
<body><main><h1>${title}</h1>
<p>${subject}, from ${source}</p>
<ul class="findings">${findings.map((line) => markup`<li>${line}</li>`)}</ul>
${sections}</main></body></html>
`.html;
}
