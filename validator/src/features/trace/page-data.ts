import type { TracedSpec } from '../../graph/results.js';
import type { Stage } from '../../graph/stage.js';
import type { Report } from '../../model/finding.js';

export interface PageSpec extends TracedSpec {
  stage: Stage;
  documents: string[];
  /** What each requirement and task says, by its ref. */
  texts: Record<string, string>;
}

/** What the HTML page is drawn from. */
export interface PageData extends Pick<Report, 'verdict' | 'findings'> {
  specs: PageSpec[];
  /** Every source file, linked or not. */
  sources: string[];
}
