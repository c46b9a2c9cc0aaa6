import { fieldOf, type Document, type Item, type Spec } from '../../model/spec.js';

/** The document of a technical spec; nothing for a strategic spec or a canvas. */
export function technicalOf({ documents }: Spec): Document | undefined {
  return documents.find(({ variant }) => variant === 'technical');
}

export const valueOf = (item: Item, key: string): string => fieldOf(item, key)?.value.toLowerCase() ?? '';

/** Its own paragraphs, without metadata, labels or lists. */
export function descriptionOf({ blocks: [section] }: Item): string {
  return (section?.children ?? [])
    .filter((block) => block.kind === 'item' || (block.kind === 'prose' && !block.quoted))
    .map(({ text }) => text)
    .join('\n')
    .split(/^success conditions/im, 1)
    .join('')
    .trim();
}
