// Makes each CONSTANT of ours, and each rule's examples, when it is first used. A run needs few of the many patterns
// and word lists, and making them all took longer than checking a spec. So making one must have no side effect.
import type { Plugin } from 'rolldown';
import { edited, syntaxOf, visit, type Edit, type Syntax } from './syntax.js';

/** The bundler adds `$1` where two modules use one name. */
const CONSTANT = /^[A-Z][A-Z\d_]+(?:\$\d+)?$/;
/** Modules that are slow to load, and that many runs never call: some of Node's, and the table of HTML entities. */
const SLOW_IMPORT =
  /^(?:node_(?:child_process|crypto|os|stream_consumers|timers_promises)|require_micromark_util_decode_string)$/;
/** The bundler heads each module's part of a chunk with its path. */
const MODULE_START = /^\/\/ (\S+\.\w+)$/gm;

const isCheap = (value: Syntax): boolean =>
  /Function/.test(value.type) || (value.type === 'Literal' && !value.regex);

/** Each top-level constant in the project's own part of a chunk, with the edits that put off making it. */
function constantsIn(program: Syntax, code: string): Map<string, Edit[]> {
  const constants = new Map<string, Edit[]>();
  const modules = [...code.matchAll(MODULE_START)];
  for (const { type, kind, declarations, start, end } of program.body as Syntax[]) {
    if (type !== 'VariableDeclaration') continue;
    const isOurs = modules.findLast(({ index }) => index < start)?.[1]?.startsWith('src/');
    const [{ id, init }, another] = declarations as [{ id: Syntax; init: Syntax }, unknown];
    const pattern = isOurs && kind === 'const' ? CONSTANT : SLOW_IMPORT;
    if (another || !id.name || !pattern.test(id.name) || isCheap(init)) continue;
    constants.set(id.name, [
      [start, init.start, `var ${id.name}; function make$${id.name}() { return ${id.name} = (`],
      [init.end, end, '); }'],
    ]);
  }
  return constants;
}

/** The edits that make a rule's `examples` a getter. */
function examplesIn(node: Syntax): Edit[] {
  const { callee, arguments: [rule] = [] } = node as { callee?: Syntax; arguments?: Syntax[] };
  if ((callee?.name ?? (callee?.property as Syntax | undefined)?.name) !== 'defineRule') return [];
  const properties = (rule?.properties ?? []) as (Syntax & { key?: Syntax; value: Syntax })[];
  return properties
    .filter(({ key, shorthand }) => key?.name === 'examples' && !shorthand)
    .flatMap(({ start, value, end }): Edit[] => [
      [start, value.start, 'get examples() { return ('],
      [value.end, end, '); }'],
    ]);
}

function withLazyConstants(code: string): string {
  const program = syntaxOf(code);
  const constants = constantsIn(program, code);
  const edits = [...constants.values()].flat();
  visit(program, (node, parent, part) => {
    const { type, name = '', start, end } = node;
    edits.push(...examplesIn(node));
    const isName = part === 'id' || (!parent.computed && (part === 'key' || part === 'property'));
    if (type !== 'Identifier' || !constants.has(name) || isName) return;
    edits.push([start, end, `${parent.shorthand ? `${name}: ` : ''}(${name} ?? make$${name}())`]);
  });
  return edited(code, edits);
}

export const lazyConstants: Plugin = { name: 'lazy-constants', renderChunk: withLazyConstants };
