// A phase whose plans have run is checked by a verifier and then by its user. Each leaves a verdict beside the plans.
import { folderOf } from '../../model/paths.js';
import type { Place } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { Plan } from './plans.js';

export interface Verdict {
  word: string;
  at: Place;
}

const CHECK_NAME = /(?:^|-)(?:VERIFICATION|UAT)\.md$/i;
const STATUS = /^status: *["']?([\w-]+)/i;
const PASSED = /^(?:pass|complete|verified|resolved|approved)/i;

/** The verdicts on these plans that are not yet a pass, such as `gaps_found`, `human_needed` or `testing`. */
export function openVerdicts(plans: readonly Plan[], { workspace }: Project): Verdict[] {
  const file = plans.find(({ document }) => document)?.item.at.file;
  const folder = file ? folderOf(file) : '';
  return (folder ? workspace.names(folder) : [])
    .filter((name) => CHECK_NAME.test(name))
    .flatMap((name) => {
      const lines = (workspace.read(`${folder}/${name}`).text ?? '').split('\n');
      const line = lines.findIndex((text) => STATUS.test(text)) + 1;
      const word = STATUS.exec(lines[line - 1] ?? '')?.[1];
      return word && !PASSED.test(word) ? { word, at: { file: `${folder}/${name}`, line } } : [];
    });
}
