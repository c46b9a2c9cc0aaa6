title: Keep a capability map
status: implemented
summary: "Creates, updates, moves and backfills capabilities in YAML or markdown."
intent: "A map stays true only if changing it is easy and safe."
acceptance:
  - An update changes only the lines it must.
  - A move rewrites the links to the capability.
agent:
  implementation:
    references:
      - validator/src/features/capabilities/create.ts
      - validator/src/features/capabilities/update.ts
      - validator/src/features/capabilities/backfill.ts
  verification:
    automated:
      - description: Runs npm test -- test/features/capabilities/write.test.ts
        command: npm test -- test/features/capabilities/write.test.ts
    manual:
      - Update a capability and read the git diff.
