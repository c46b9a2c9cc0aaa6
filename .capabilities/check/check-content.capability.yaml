title: Check content
status: implemented
summary: "Checks a spec against its upstream document, its own wording and the code."
intent: "What can be decided from the files should not need a model."
acceptance:
  - A guess is never an issue.
  - Ticked work of which there is no trace is a warning. Work that was built and later moved, renamed or deleted is at most a note.
  - An open task or a living spec that names a renamed or deleted file is a warning, with the new name if it has one.
  - A placeholder in a plan that has been carried out is at most a note.
  - In finished work, a requirement with no task is a warning if it was written since, or is one of several that the plan never speaks of.
  - Findings of one cause are one finding that lists the places.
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
      - validator/src/graph/stage.ts
      - validator/src/report/fold.ts
      - validator/src/rules/grounding/index.ts
      - validator/src/rules/silverbullet/index.ts
  verification:
    automated:
      - description: The rules on wording, open tasks and withdrawn text, with what each must leave alone
        command: npm test -- test/rules/content.test.ts test/rules/tasks.test.ts test/formats/withdrawn.test.ts
      - description: Runs npm test -- test/rules/examples.test.ts test/rules/grounding
        command: npm test -- test/rules/examples.test.ts test/rules/grounding
      - description: Folding by cause, and what must raise no alarm
        command: npm test -- test/rules/folding.test.ts test/rules/false-alarms.test.ts test/rules/misread.test.ts test/rules/history.test.ts
    manual:
      - Run validate --verbose on a repository with specs and code, and read the findings.
