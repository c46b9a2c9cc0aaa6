title: List and audit required documents
status: implemented
summary: Lists the documents that a kind of project needs, finds which ones a repository has, and starts outlines for the rest.
intent: Let a team learn that a document is missing before the outage or audit that needed it.
acceptance:
  - The list for an archetype and features is closed over implications, has no repeats and is the same in any order of features.
  - An unknown name gets the nearest match, and a conflict names both sides and what brought each in.
  - An audit suggests the archetype and features from the manifests, and finds documents by file name, title, folder or section.
  - Writing outlines changes no existing file, and validate reports each outline until it is filled in.
  - A project can define and extend archetypes.
  - The offline page gives the same lists as the command.
agent:
  implementation:
    references:
      - validator/src/model/resolve.ts
      - validator/src/features/documents/select.ts
      - validator/src/features/documents/audit.ts
      - validator/src/features/documents/write.ts
      - validator/src/cli/docs/command.ts
      - validator/pages/docs/main.ts
      - skills/required-docs/SKILL.md
  verification:
    automated:
      - id: resolver
        description: Checks order, closure, cycles and conflicts on generated features.
        command: npm test -- test/model/resolve.test.ts
      - id: documents
        description: Checks the archetypes' data, and lists, audits and writes through the binary.
        command: npm test -- test/features/documents/documents
      - id: page
        description: Compares the page in Chromium with the command.
        command: npm run test:e2e -- test/e2e/docs-page.test.ts
    manual:
      - Run `specgraph docs --audit` in a repository that you know, and open each file that it says it found.
