import { GENERAL } from '../../formats/knowledge/entry.js';
import { keywordsOf, mentions, passageOf } from '../../text/terms.js';
import type { Project } from '../../project/project.js';
import { loadKnowledge, type Knowledge, type RecordedPassage } from './load.js';

export interface Wanted {
  tag?: string[];
  type?: string;
  query?: string;
}

const isGeneralRule = ({ entry }: RecordedPassage): boolean =>
  entry?.type === 'rule' && entry.tag === GENERAL;

/** What fits the tags and type. A query keeps what shares a word with it, best first, and the rules for all work. */
export function selectPassages(
  passages: readonly RecordedPassage[],
  { tag: tags = [], type, query }: Wanted,
): RecordedPassage[] {
  const fitting = passages.filter(
    ({ entry }) =>
      (!tags.length || tags.some((tag) => tag.toLowerCase() === entry?.tag)) &&
      (!type || entry?.type === type),
  );
  if (!query?.trim()) return fitting;
  const words = keywordsOf(query);
  return fitting
    .map((passage) => {
      const text = passageOf(`${passage.section ?? ''} ${passage.markdown}`);
      return { passage, hits: words.filter((word) => mentions(text, word)).length };
    })
    .filter(({ passage, hits }) => hits || isGeneralRule(passage))
    .sort((a, b) => b.hits - a.hits)
    .map(({ passage }) => passage);
}

/** The team's rules and decisions, one a line. */
export async function recordedRules(project: Project): Promise<string[]> {
  const { entries } = await loadKnowledge(project, ['project']);
  return entries
    .filter(({ type }) => type === 'rule' || type === 'decision')
    .map(({ summary, file, line }) => `${summary.replaceAll('\n', ' ')} (${file}:${line})`);
}

export interface LoadedKnowledge {
  passages: Pick<RecordedPassage, 'scope' | 'file' | 'line' | 'section' | 'markdown'>[];
  unread: Knowledge['unread'];
}

export async function recall(project: Project, wanted: Wanted): Promise<LoadedKnowledge> {
  const { passages, unread } = await loadKnowledge(project);
  const shown = selectPassages(passages, wanted).map(({ scope, file, line, section, markdown }) => ({
    scope,
    file,
    line,
    section,
    markdown,
  }));
  return { passages: shown, unread };
}
