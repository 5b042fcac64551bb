import { escapeMarkup } from '../website/escapeMarkup.ts';
import { previewSize } from './previewPicture.ts';

/** What a crawler is told of a page. Addresses are absolute where the site's own is known. */
export interface Preview {
  site: string;
  title: string;
  description: string;
  address?: string;
  picture?: string;
}

/** A page's title and description, with its Open Graph and Twitter tags. */
export function previewTags({ site, title, description, address, picture }: Preview): string {
  const tags = {
    description,
    'og:type': 'website',
    'og:site_name': site,
    'og:title': title,
    'og:description': description,
    'og:url': address,
    'og:image': picture,
    'og:image:width': picture && String(previewSize.width),
    'og:image:height': picture && String(previewSize.height),
    'og:image:alt': picture && title,
    'twitter:card': 'summary_large_image',
    'twitter:title': title,
    'twitter:description': description,
    'twitter:image': picture,
  };
  const metas = Object.entries(tags).flatMap(([name, content]) =>
    content
      ? `<meta ${name.startsWith('og:') ? 'property' : 'name'}="${name}" content="${escapeMarkup(content)}">`
      : [],
  );
  return [`<title>${escapeMarkup(title)}</title>`, ...metas].join('\n');
}
