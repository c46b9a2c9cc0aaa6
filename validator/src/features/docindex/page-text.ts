// A document is front matter, our part between two markers, and whatever people or models wrote around it.
import { splitEntry } from '../../formats/capabilities/markdown-entry.js';
import { digest } from '../../workspace/cache.js';
import { setInYaml, toYaml } from '../../workspace/yaml-edit.js';
import type { Page } from './pages.js';

const BLOCK = /<!-- specgraph:begin (\w+).*-->\n([^]*?)<!-- specgraph:end -->/;

const stampOf = (body: string): string => digest(body).slice(0, 8);
const blockOf = (body: string): string =>
  `<!-- specgraph:begin ${stampOf(body)}: write above or below this part -->\n${body}<!-- specgraph:end -->`;

/** Lines that someone wrote inside our part. The stamp tells whether there are any; `ours` which they are. */
function strayLines(text: string, ours: () => string): string[] {
  const [, stamp, body = ''] = BLOCK.exec(text) ?? [];
  if (!stamp || stamp === stampOf(body)) return [];
  const known = new Set(ours().split('\n'));
  return body.split('\n').filter((line) => !known.has(line));
}

function withFront(text: string, { front, path }: Page): string {
  if (!front) return text;
  const halves = splitEntry(text);
  if (!halves) return `---\n${toYaml(front)}---\n\n${text}`;
  return `---${Object.entries(front).reduce((yaml, [key, value]) => setInYaml(yaml, [key], value, path), halves.front)}${halves.rest}`;
}

/** `earlier` is the same page as the index had it before. With `minimal`, an existing page gets its front matter alone. */
export function pageText(
  page: Page,
  text: string | undefined,
  earlier: Page | undefined,
  minimal = false,
): string {
  if (text !== undefined && minimal) return withFront(text, page);
  const body = page.body();
  if (!text || !BLOCK.test(text))
    return withFront(`${text ? `${text.trimEnd()}\n\n` : ''}${blockOf(body)}\n`, page);
  const stray = strayLines(text, () => body + (earlier?.body() ?? ''));
  return withFront(
    text.replace(BLOCK, () => [blockOf(body), ...(stray.length ? ['', ...stray] : [])].join('\n')),
    page,
  );
}

/** What is left of the page of something that is gone: nothing, unless someone wrote in it. */
export function orphanedText(text: string, earlier: Page): string | undefined {
  const stray = strayLines(text, () => earlier.body());
  const left = text.replace(BLOCK, () => stray.join('\n'));
  return (splitEntry(left)?.rest.slice('---'.length) ?? left).trim() ? left : undefined;
}
