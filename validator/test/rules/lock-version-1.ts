// A project and the lock that version 1 of the format gave it. Neither may be changed: they stand for users' files.
export const FILES = {
  'specs/001-export/spec.md':
    '## Requirements\n- **FR-001**: It MUST export orders\n- **FR-002**: It MUST mail them\n',
  'specs/001-export/tasks.md':
    '## Phase 1\n- [x] T001 Write `src/csv.ts` (FR-001)\n  - One row an order\n- [ ] T002 Write `app/mail.py` and `config/mail.json` (FR-002)\n',
  '.kiro/specs/login/requirements.md':
    '## Requirements\n\n### Requirement 1\n\n**User Story:** As a clerk, I want to sign in.\n\n#### Acceptance Criteria\n\n1. WHEN the password fits THEN the system SHALL open\n2. WHEN it does not THEN the system SHALL refuse\n',
  '.kiro/specs/login/tasks.md':
    '- [x] 1. Check the password\n  - Write `lib/login.rb`\n  - _Requirements: 1.1_\n',
  'openspec/changes/add-tax/specs/tax/spec.md':
    '## ADDED Requirements\n\n### Requirement: Tax\nThe shop SHALL add tax.\n\n#### Scenario: A sale\n- **WHEN** it sells\n- **THEN** it adds tax\n',
  'openspec/changes/add-tax/tasks.md': '## 1. Work\n- [x] 1.1 Add tax in `src/tax.go`\n',
  'src/csv.ts':
    'export const toCsv = (cells: string[]) => cells.join(",");\n\n// FR-002\nexport function attach() {\n  return "orders.csv";\n}\n',
  'app/mail.py': 'def mail():\n    return "sent"\n',
  'config/mail.json': '{ "port": 25 }\n',
  'lib/login.rb': 'def login(word)\n  word == secret\nend\n',
  'src/tax.go': 'package tax\n\nfunc Rate() int { return 20 }\n',
};

export const LOCK = `# specgraph.lock version 1. Written by \`specgraph accept\`; commit it.

{"spec":".kiro/specs/login","item":"requirement:1","file":"lib/login.rb","text":"c2cdc6e2b871","code":"815b50cb4d3f"}

{"spec":".kiro/specs/login","item":"task:1","file":"lib/login.rb","text":"3ac3ddac5992","code":"815b50cb4d3f"}

{"spec":"openspec/changes/add-tax","item":"task:1.1","file":"src/tax.go","text":"69c1fe9e1124","code":"2a65bbd4de0c"}

{"spec":"specs/001-export","item":"FR-001","file":"src/csv.ts","text":"e23a7b27a410","code":"35581ec7b53f"}

{"spec":"specs/001-export","item":"FR-002","file":"app/mail.py","text":"fafd973b1375","code":"729bd87e9572"}
{"spec":"specs/001-export","item":"FR-002","file":"config/mail.json","text":"fafd973b1375","code":"33494e1fd95b"}
{"spec":"specs/001-export","item":"FR-002","file":"src/csv.ts","symbol":"attach","text":"fafd973b1375","code":"a514cd66fc3d"}

{"spec":"specs/001-export","item":"T001","file":"src/csv.ts","text":"a132bfbd5512","code":"35581ec7b53f"}

{"spec":"specs/001-export","item":"T002","file":"app/mail.py","text":"157f12082cbf","code":"729bd87e9572"}
{"spec":"specs/001-export","item":"T002","file":"config/mail.json","text":"157f12082cbf","code":"33494e1fd95b"}
`;
