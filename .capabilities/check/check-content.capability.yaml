title: Check content
status: implemented
summary: "Checks a spec against its upstream document, its own wording and the code."
intent: "What can be decided from the files should not need a model."
acceptance:
  - A guess is never an issue.
  - A ticked task whose files do not exist is reported.
  - Struck-out, deferred, out-of-scope and template text is held to nothing, in every format.
  - A plan whose stack or version goes against the constitution or a steering file is reported, unless it records the exception.
  - Open tasks that may run at once and write one file are reported.
  - A target that no task measures, a script that nothing defines and a file that the plan's tree lacks are notes.
  - A rule that is off by default runs once the config names it, and the review asks its question.
agent:
  depends_on:
    - check/validate-specs
    - code/read-source-code
  implementation:
    references:
      - validator/src/rules/content/index.ts
      - validator/src/rules/planning/index.ts
      - validator/src/rules/tasks/index.ts
      - validator/src/formats/withdrawn.ts
      - validator/src/rules/grounding/index.ts
      - validator/src/rules/silverbullet/index.ts
  verification:
    automated:
      - description: The rules on wording, open tasks and withdrawn text, with what each must leave alone
        command: npm test -- test/rules/content.test.ts test/rules/tasks.test.ts test/formats/withdrawn.test.ts
      - description: Runs npm test -- test/rules/examples.test.ts test/rules/grounding
        command: npm test -- test/rules/examples.test.ts test/rules/grounding
    manual:
      - Run validate --verbose on a repository with specs and code, and read the findings.
