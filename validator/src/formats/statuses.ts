// The words and boxes by which trackers say how far an item is.
import { nameOf } from '../model/paths.js';
import type { Block } from '../model/outline.js';
import { quote, type Item, type Place, type Status } from '../model/spec.js';

export type Step = 'planned' | 'ready' | 'begun' | 'review' | 'done' | 'dropped';

/** What a status starts with, after any emoji. */
const WORDS: Record<Step, RegExp> = {
  planned:
    /^(?:backlog|pending|planned|not.started|to.?do|open|未着手|未开始|待处理|대기|pendente|pendiente)/i,
  review: /^(?:(?:ready.for.|in.|code.)?review(?!ed)|ready.for.done|レビュー|待审)/i,
  ready: /^(?:ready.for.dev|draft)/i,
  begun: /^(?:in.?progress|doing|executing|wip|進行中|进行中|진행|em.andamento|en.progreso|en.cours)/i,
  done: /^(?:done|complete|validated|verified|satisfied|shipped|finished|closed|完了|已?完成|완료|conclu[ií]d|completad|termin[éa])/i,
  dropped:
    /^(?:deferred|cancell?ed|dropped|descoped|superseded|obsolete|removed|skipped|abandoned|reverted|rejected|merged.into|moved|won'?t.?(?:do|fix)|out.of.scope)/i,
};
const BEFORE_WORD = /^[^\p{L}]*/u;

/** Nothing for a word that could mean either, such as `approved` or `partial`. */
export function stepOf(status: string): Step | undefined {
  const words = status.replace(BEFORE_WORD, '');
  if (!words) return /✅|✔|✓/.test(status) ? 'done' : undefined;
  return (Object.keys(WORDS) as Step[]).find((step) => WORDS[step].test(words));
}

/** `where` is what a finding calls the place, if not by its file's name. */
export function wordStatus(word: string, at: Place, source: string, where = nameOf(at.file)): Status[] {
  const step = stepOf(word);
  if (!step || step === 'dropped') return [];
  return [{ done: step === 'done', says: `is ${quote(word, 30)} in ${where}`, source, at }];
}

export const isBuilt = ({ done, statuses = [] }: Item): boolean =>
  done === true || statuses.some(({ step }) => step === 'review');

export const steering = (statuses: Status[]): Status[] => statuses.map((each) => ({ ...each, steers: true }));

/** Nothing for a block without a box, or with a mark such as `[-]` that may mean skipped. */
export function boxStatus(block: Block | undefined, file: string, source: string): Status[] {
  const box = block?.kind === 'item' ? block.box?.trim() : undefined;
  if (!block || (box !== '' && box !== 'x')) return [];
  const says = `is ${box ? 'ticked' : 'unticked'} in ${nameOf(file)}`;
  return [{ done: box === 'x', says, source, at: { file, line: block.line } }];
}
