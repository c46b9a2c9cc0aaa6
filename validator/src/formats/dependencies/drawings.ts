// A fence under a heading such as "Dependency Graph" is the plan itself, not an example. It is drawn freehand,
// so its links are loose.
import { sectionsIn, walk } from '../../markdown/outline.js';
import type { Block, Code, Section } from '../../model/outline.js';
import type { Link } from '../../model/spec.js';
import { DEPENDENCY_TITLE } from '../../text/dependency-words.js';
import { membersOf, type Citation } from '../ids.js';
import { isCalledTask, mention, orderLinks, type Plan } from './plan.js';

const DRAWING_LANGUAGE = /^(?:|text|txt|plain(?:text)?|ascii|mermaid|dot)$/;
/** `→`, `──►`, `-->|label|`, `-.->`, `==>`; with its first group, one that points left or says that it means to. */
const ARROW =
  /(←|◄|<-{1,40}(?!>)|(?:→|->) ?(?=[Dd]epends on|[Rr]equires|[Nn]eeds|[Aa]fter))[-─]{0,80}|(?:[-─=.]{0,80}(?:[→⟶⇒►▶]|[-─=]>))(?:\|[^|]{0,80}\|)?/;
const DOWN_ARROW = /^\s*[↓▼v]\s*$/;
const UPRIGHT = /^\s*[│|]\s*$/;
/** Drawings stand side by side, and a remark may follow an ID. */
const COLUMN_GAP = /(?<=\S) {3,}(?=\S)|[│|;]/;
const REMARK = /(?<=\d[a-z]?\s{0,3})\([^()]{0,200}\)/g;
const ONLY_NUMBERS = /^[^\p{L}]*$/u;
const LIST_GAP = /^[\s,&+/]*(?:and )?$/;
/** Mermaid's `A[T001: Store]`. */
const NODE = /\b([A-Za-z]\w{0,30})(?:\[|\(\[?|\{)"?([^[\]{}"\n]{0,200}?)"?(?:\]\)?|\)|\})/g;

const LONGEST_CAPTION = 40;

interface Arrow {
  tail: Citation[];
  head: Citation[];
  line: number;
}

/** A plain number counts where it is called a task, or stands alone: not in `Phase 2` or `Node 18`. */
function tasksIn(text: string, plan: Plan): Citation[] {
  const bare = text.replace(REMARK, '');
  const found: Citation[] = [];
  for (const citation of plan.cite(bare)) {
    const last = found.at(-1);
    const opens = citation.id.includes('.') ? bare.slice(0, citation.start) : bare;
    const isMeant =
      !/^\d/.test(citation.id) ||
      isCalledTask(bare, citation) ||
      (last ? LIST_GAP.test(bare.slice(last.end, citation.start)) : ONLY_NUMBERS.test(opens));
    if (isMeant && !plan.isForeign(bare, citation)) found.push(citation);
  }
  return found;
}

/** A Mermaid graph with each node written as the task that its label names. */
function withNodesNamed(text: string, plan: Plan): string {
  const named = new Map<string, string>();
  const bare = text.replace(NODE, (_, name: string, label: string) => {
    const [cited] = tasksIn(label, plan);
    // A node's name may only look like an ID.
    if (!plan.tasks.some(({ id }) => id === name))
      named.set(name, cited ? `Task ${cited.id}${cited.through ? `-${cited.through}` : ''}` : 'other');
    return name;
  });
  return bare.replace(/\b[A-Za-z]\w*/g, (name) => named.get(name) ?? name);
}

function arrowsAcross(text: string, line: number, plan: Plan): Arrow[] {
  const parts = text.split(ARROW);
  const arrows: Arrow[] = [];
  for (let at = 1; at < parts.length; at += 2) {
    const left = tasksIn(parts[at - 1]?.trim().split(COLUMN_GAP).at(-1) ?? '', plan);
    const right = tasksIn(parts[at + 1]?.trim().split(COLUMN_GAP)[0] ?? '', plan);
    arrows.push(parts[at] ? { tail: right, head: left, line } : { tail: left, head: right, line });
  }
  return arrows;
}

/** `Setup: T001 → T002 (model) → T003`, and not a sentence that has an arrow in it. */
function isChain(text: string): boolean {
  const chain = text.replace(REMARK, '').replace(/^[^:→]{0,60}: /, '');
  return !/\p{L}{3}|\p{Lo}/u.test(chain);
}

function arrowsIn(code: Code, plan: Plan): Arrow[] {
  const lines = (code.language === 'mermaid' ? withNodesNamed(code.text, plan) : code.text).split('\n');
  const isOneNode = (text = ''): boolean => !ARROW.test(text) && !COLUMN_GAP.test(text.trim());
  return lines.flatMap((text, at) => {
    if (!DOWN_ARROW.test(text)) return arrowsAcross(text, code.line + 1 + at, plan);
    const [above = '', below = ''] = [lines[at - (UPRIGHT.test(lines[at - 1] ?? '') ? 2 : 1)], lines[at + 1]];
    const [first] = below.split(ARROW, 1);
    if (!isOneNode(above) || !isOneNode(first)) return [];
    return [{ tail: tasksIn(above, plan), head: tasksIn(first ?? '', plan), line: code.line + 2 + at }];
  });
}

function linksOf(arrows: readonly Arrow[], plan: Plan): Link[] {
  const lineOf = ([first]: Citation[]): number => (first && plan.find(first.id)?.at.line) ?? NaN;
  const votes = arrows.map(({ tail, head }) => Math.sign(lineOf(head) - lineOf(tail)) || 0);
  // Some draw an arrow to what comes next, and some to what is waited for. Work is mostly listed in order.
  const isToPrerequisite = votes.reduce((sum, vote) => sum + vote, 0) < -1;
  return arrows.flatMap(({ tail, head, line }) => {
    const [first, then] = isToPrerequisite ? [head, tail] : [tail, head];
    // Between two stages, the arrow runs from the end of one to the start of the other.
    // `T001-T003 → in turn: T001 → T002` names the stage and then its own tasks.
    const own = first.flatMap((each) => (each.through ? membersOf(each, plan.ids) : []));
    const starts = then.flatMap(({ id }) => (own.includes(id) ? [] : { id }));
    const order = first.flatMap(({ id, through = id }) =>
      orderLinks(
        plan,
        starts.filter((start) => start.id !== through),
        { id: through },
        { line, loose: true },
      ),
    );
    const ends = [...tail, ...head].flatMap(({ id, through }) => (through ? [id, through] : id));
    return [...order, ...ends.map((id) => mention(plan, id, line))];
  });
}

/** Each task that a drawing names by a prefixed ID, whether or not an arrow leads to it. */
function namedIn(code: Code, plan: Plan): Link[] {
  if (code.language === 'mermaid' || code.language === 'dot') return [];
  return code.text.split('\n').flatMap((text, at) =>
    plan
      .cite(text)
      .filter((citation) => !/^\d/.test(citation.id) && !plan.isForeign(text, citation))
      .flatMap(({ id, through = id }) => membersOf({ id, through }, plan.ids))
      .filter((id) => !plan.find(id))
      .map((id) => mention(plan, id, code.line + 1 + at)),
  );
}

/** The arrows of each dependency graph that is drawn in a task list, in a fence or as lines such as `T001 → T002`. */
export function drawnLinks(plan: Plan): Link[] {
  const { blocks } = plan.document.outline;
  const isAboutOrder = (section: Section): boolean =>
    DEPENDENCY_TITLE.test(section.text) &&
    section !== blocks[0] &&
    !plan.tasks.some(
      ({ kind, at }) => kind === 'task' && section.line <= at.line && at.line <= section.endLine,
    );
  const below = new Set(
    sectionsIn(blocks)
      .filter(isAboutOrder)
      .flatMap(({ children }) => walk(children)),
  );
  const isCaption = (block: Block | undefined): boolean =>
    block?.kind === 'prose' && block.text.length <= LONGEST_CAPTION && DEPENDENCY_TITLE.test(block.text);
  const drawings = walk(blocks).flatMap((block, at, all) =>
    block.kind === 'code' &&
    DRAWING_LANGUAGE.test(block.language) &&
    (below.has(block) || isCaption(all[at - 1]))
      ? block
      : [],
  );
  const written = [...below]
    .filter(({ kind }) => kind === 'item')
    .flatMap(({ text, line }) => (isChain(text) ? arrowsAcross(text, line, plan) : []));
  return [
    ...drawings.flatMap((code) => [...linksOf(arrowsIn(code, plan), plan), ...namedIn(code, plan)]),
    ...linksOf(written, plan),
  ];
}
