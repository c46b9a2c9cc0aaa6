const SCRIPT_BLOCK = /(<script\b(?:"[^"\n]{0,300}"|[^">]){0,300}>)([^]*?)(?:<\/script>|$)/g;
const STYLING =
  /<style\b[^]*?(?:<\/style>|$)|<!--[^]*?(?:-->|$)|\s:?(?:class|style|data-test[\w-]*)="[^"]*"/g;

/** What a Vue or Svelte file shows: all but its scripts, styling and comments. */
export const markupIn = (text: string): string => text.replace(SCRIPT_BLOCK, '').replace(STYLING, '');

const blank = (text: string): string => text.replace(/[^\n]+/g, '');

/** The `<script>` blocks of a Vue or Svelte file, each line where it was. */
export function scriptsIn(text: string): string {
  let scripts = '';
  let from = 0;
  for (const { 1: opening = '', 2: code = '', index } of text.matchAll(SCRIPT_BLOCK)) {
    scripts += blank(text.slice(from, index + opening.length)) + code;
    from = index + opening.length + code.length;
  }
  return scripts;
}
