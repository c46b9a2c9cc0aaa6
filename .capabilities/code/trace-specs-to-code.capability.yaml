title: Trace specs to code
status: implemented
summary: "Links requirements to tasks, code and tests, and reports impact and drift."
intent: "Teams need to know when spec and code have parted."
acceptance:
  - Each link says how it is known, and whether it is inferred.
  - Impact follows inferred links and the importers of a renamed file.
  - A reformat, a new declaration or a moved file is not drift.
  - An edit that adds to a declaration, and loses nothing that the item states, is a note.
  - A change to code that only finished tasks name is a note, unless the file is tiny.
  - Drift follows a spec that moves or is archived.
  - The lock merges where the code does, and accept mends a conflicted one.
  - The page works offline, at phone width and from the keyboard, and a title stays text.
  - The page shows each spec's gaps, each link's evidence, and the specs that claim each folder.
tags:
  - impact
  - drift
agent:
  depends_on:
    - code/read-source-code
  implementation:
    references:
      - validator/src/graph/graph.ts
      - validator/src/graph/links/index.ts
      - validator/src/graph/impact.ts
      - validator/src/check/trace.ts
      - validator/src/check/impact.ts
      - validator/src/rules/drift/compare.ts
      - validator/pages/trace/main.ts
  verification:
    automated:
      - description: Runs npm test -- test/graph
        command: npm test -- test/graph
      - description: Runs npm test -- test/rules/drift.test.ts test/rules/lock.test.ts
        command: npm test -- test/rules/drift.test.ts test/rules/lock.test.ts
    manual:
      - Open the trace page in light and dark.
