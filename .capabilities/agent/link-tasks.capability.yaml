title: Link tasks to requirements
status: implemented
summary: "Proposes the tasks that serve each requirement, and writes the confirmed IDs into them."
intent: "Most task lists cite no ID, and their coverage cannot be checked until they do."
acceptance:
  - A citation is written in its format's own style, and nothing else changes.
  - Nothing is written unless every citation is read back as one.
  - With --strict, a requirement that no task cites fails the run.
agent:
  depends_on:
    - check/validate-specs
  implementation:
    references:
      - validator/src/features/link/propose.ts
      - validator/src/features/link/write.ts
      - validator/src/formats/cite.ts
      - skills/link/SKILL.md
  verification:
    automated:
      - description: Runs npm test -- test/features/link/link.test.ts
        command: npm test -- test/features/link/link.test.ts
    manual:
      - Run /spec:link on a real spec, and read the diff.
