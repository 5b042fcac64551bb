import { escapeMarkup } from '../../../publish/website/escapeMarkup.ts';

/** HTML that is known to be safe. */
export interface Markup {
  html: string;
}

type Filling = string | number | false | Markup | Filling[];

function render(filling: Filling): string {
  if (Array.isArray(filling)) return filling.map(render).join('');
  if (filling === false) return '';
  return typeof filling === 'object' ? filling.html : escapeMarkup(String(filling));
}

/** A template in which everything is escaped but other markup, so no author's text is forgotten. */
export function markup(parts: TemplateStringsArray, ...fillings: Filling[]): Markup {
  return { html: String.raw({ raw: parts }, ...fillings.map(render)) };
}
