// A finding in the editor: the text that it is about, and what can be done about it.
import { mended } from '../../check/fix.js';
import { blocksAt } from '../../markdown/outline.js';
import type { Project } from '../../project/project.js';
import type { Unnumbered } from '../../report/build.js';
import { editDistance } from '../../text/nearest.js';
import { literally } from '../../text/pattern.js';
import { typedLine, wholeLine, type Edit, type Span } from './spans.js';

export interface Action {
  title: string;
  edits: Edit[];
  isPreferred?: true;
  /** Text in the result that the user is to type over. */
  toFillIn?: Span;
}

/** What is in quotation marks, or looks like an ID, a path or a name in code. */
const NAMED = /"([^"]+?)…?"|[^\s,;"]*(?:[\d/_]|\w\.\w|[a-z][A-Z])[^\s,;"]*/g;
/** Where the item that a description starts with ends: `T012`, `Task 2.1`. */
const SUBJECT = /^(?:[A-Z][a-z]+ )?(?:"[^"]*"|\S*\d\S*)/;
const MEANT = /^Did you mean "?(.+?)"?\?(?: |$)/;
const REASON = 'say why this is right';

/** What the description names that stands on the finding's line, its subject last. */
function namedSpans({ file, line, description }: Unnumbered, text: string): (Span & { text: string })[] {
  const subjectEnd = SUBJECT.exec(description)?.[0].length ?? 0;
  return [...description.matchAll(NAMED)]
    .sort((a, b) => Number(a.index < subjectEnd) - Number(b.index < subjectEnd))
    .flatMap(([word, quoted]) => {
      const name = quoted ?? word.replace(/^\(|[.:)]+$/g, '');
      const start = text.search(new RegExp(`(?<![A-Za-z\\d]|\\d\\.)${literally(name)}(?!\\d|\\.\\d)`));
      return start < 0 || !name ? [] : { file, line, start, end: start + name.length, text: name };
    });
}

export function spanOf(finding: Unnumbered, project: Project): Span {
  const { file, line, fix } = finding;
  const text = typedLine(project, finding);
  const start = fix?.find
    ? text.indexOf(fix.find, text.indexOf(fix.after ?? '') + (fix.after?.length ?? 0))
    : -1;
  if (fix && start >= 0) return { file, line, start, end: start + fix.find.length };
  return namedSpans(finding, text)[0] ?? wholeLine(project, finding);
}

function mend(finding: Unnumbered, text: string): Action[] {
  const { file, line, fix, suggestion } = finding;
  if (fix) {
    const edits = [{ file, line, start: 0, end: text.length, text: mended(text, fix) }];
    return [{ title: `Fix: ${suggestion}`, edits, isPreferred: true }];
  }
  const meant = MEANT.exec(suggestion)?.[1] ?? '';
  const [slip] = namedSpans(finding, text).sort(
    (a, b) => editDistance(a.text, meant) - editDistance(b.text, meant),
  );
  return meant && slip
    ? [{ title: `Change ${slip.text} to ${meant}`, edits: [{ ...slip, text: meant }] }]
    : [];
}

/** A comment on a line of its own would cut a list or a table in two, so in markdown it goes at the line's end. */
async function silence({ file, line, rule }: Unnumbered, project: Project): Promise<Action[]> {
  const directive = `specgraph-ignore ${rule}: `;
  const action = (at: number, column: number, before: string, after: string): Action[] => {
    const start = column + before.length + directive.length;
    return [
      {
        title: `Silence ${rule} here, with a reason`,
        edits: [{ file, line: at, start: column, end: column, text: before + directive + REASON + after }],
        toFillIn: { file, line: at, start, end: start + REASON.length },
      },
    ];
  };
  const indentAt = (at: number): string => ' '.repeat(wholeLine(project, { file, line: at }).start);
  if (/\.json$/i.test(file)) return [];
  const outline = /\.ya?ml$/i.test(file) ? undefined : await project.outline(file);
  if (!outline || (line > 1 && line < (outline.frontMatter?.endLine ?? 0)))
    return action(line, 0, `${indentAt(line)}# `, '\n');
  const block = blocksAt(outline.blocks, line).at(-1);
  if (!block) return [];
  return block.kind === 'code'
    ? action(block.line, 0, `${indentAt(block.line)}<!-- `, ' -->\n')
    : action(line, wholeLine(project, { file, line }).end, ' <!-- ', ' -->');
}

export async function actionsFor(finding: Unnumbered, project: Project): Promise<Action[]> {
  return [...mend(finding, typedLine(project, finding)), ...(await silence(finding, project))];
}
