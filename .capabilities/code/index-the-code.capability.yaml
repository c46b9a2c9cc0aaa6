title: Index the code
status: implemented
summary: "Keeps an index of features, components and requirements, with a page for each."
intent: "A project with no specs needs a first picture of itself."
acceptance:
  - A second run with nothing changed changes no byte.
  - Text that someone wrote survives every rebuild.
agent:
  depends_on:
    - code/read-source-code
  implementation:
    references:
      - validator/src/features/docindex/commands.ts
      - validator/src/features/docindex/update.ts
      - validator/src/features/docindex/store.ts
  verification:
    automated:
      - description: Runs npm test -- test/features/docindex/index.test.ts
        command: npm test -- test/features/docindex/index.test.ts
    manual:
      - Scan a repository that you know, and read its features.
