import { groupBy } from '../../model/collections.js';
import type { ExpectedItems, Format } from '../format.js';
import { CRITERIA_TITLE } from './items.js';
import { readCcw } from './read.js';

const SESSION_FOLDER = /^(?:.*?\/)??SPEC-[^/]+(?=\/|$)/;
/** Other tools name folders `SPEC-…` too, so one outside `.workflow/` must show the layout. */
const OWN_FILE =
  /(?:^|\/)\.workflow\/|\/SPEC-[^/]+\/(?:requirements\/(?:REQ|NFR)-|epics\/EPIC-|product-brief\.md$)/;

const sessionOf = (path: string): string | undefined =>
  path.includes('SPEC-') ? SESSION_FOLDER.exec(path)?.[0] : undefined;

const ITEMS: ExpectedItems[] = [
  {
    role: 'requirements',
    kinds: ['requirement'],
    file: 'requirements/ folder',
    example: '# REQ-001: Export a report',
  },
  {
    role: 'design',
    kinds: ['decision'],
    file: 'architecture/ folder',
    example: '# ADR-001: Store exports as files',
  },
  { role: 'tasks', kinds: ['task'], file: 'epics/ folder', example: '# EPIC-001: Exports' },
];

export const ccw: Format = {
  name: 'ccw',
  isSession: true,
  places: { folders: ['.workflow'], files: /(?:^|\/)SPEC-[^/]+\/.*\.md$/ },
  home: sessionOf,
  find(files) {
    const pages = files.filter((file) => /\.md$/i.test(file) && sessionOf(file) !== file);
    return [...groupBy(pages, sessionOf)].flatMap(([path, own]) =>
      path && own.some((file) => OWN_FILE.test(`/${file}`)) ? { path, files: own } : [],
    );
  },
  read: readCcw,
  cites: [{ kinds: ['requirement'], place: 'own-line', before: '**Traces to**: ', after: '' }],
  expects: {
    items: ['item', 'quality', 'inline'].flatMap((variant) =>
      ITEMS.map((expected) => ({ ...expected, variant })),
    ),
    sections: [
      { role: 'requirements', variant: 'item', name: 'Acceptance Criteria', title: CRITERIA_TITLE },
      { role: 'design', variant: 'item', name: 'Context', title: /context|background|背景/i },
      { role: 'design', variant: 'item', name: 'Decision', title: /^decision|决策|决定/i },
      {
        role: 'design',
        variant: 'item',
        name: 'Consequences',
        title: /consequence|后果|影响/i,
        severity: 'INFO',
      },
      { role: 'tasks', variant: 'item', name: 'Stories', title: /stor(?:y|ies)|故事/i },
    ],
    coverage: [
      { kind: 'requirement', by: 'tasks', ids: /^(?:REQ|FR)-/ },
      { kind: 'requirement', by: 'tasks', ids: /^NFR-/, severity: 'INFO' },
    ],
    placeholders: [
      /\{(?:NNN|(?:requirement|epic|story|decision)_title|product_name|persona|Must\|Should[^}]{0,20}|detailed \w+ description|(?:specific, testable )?criterion \d)\}/,
    ],
  },
};
