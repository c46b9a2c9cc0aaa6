title: Query a capability map
status: implemented
summary: "Searches, compares, compiles and assesses capabilities."
intent: "People and agents need to know what the system does without reading it all."
acceptance:
  - A question with no match is answered no.
  - A criterion is covered only while a saved review stands.
tags:
  - search
  - diff
agent:
  implementation:
    references:
      - validator/src/features/capabilities/search.ts
      - validator/src/features/capabilities/diff.ts
      - validator/src/features/capabilities/assess.ts
  verification:
    automated:
      - description: Runs npm test -- test/features/capabilities/read.test.ts
        command: npm test -- test/features/capabilities/read.test.ts
    manual:
      - Search for something that the project lacks, and get a no.
