title: Check content
status: implemented
summary: "Checks a spec against its upstream document, its own wording and the code."
intent: "What can be decided from the files should not need a model."
acceptance:
  - A guess is never an issue.
  - A ticked task whose files do not exist is reported.
agent:
  depends_on:
    - check/validate-specs
    - code/read-source-code
  implementation:
    references:
      - validator/src/rules/content/index.ts
      - validator/src/rules/planning/index.ts
      - validator/src/rules/grounding/index.ts
      - validator/src/rules/silverbullet/index.ts
  verification:
    automated:
      - description: Runs npm test -- test/rules/examples.test.ts test/grounding
        command: npm test -- test/rules/examples.test.ts test/grounding
    manual:
      - Run validate --verbose on a repository with specs and code, and read the findings.
