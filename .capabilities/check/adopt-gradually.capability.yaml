title: Adopt gradually
status: implemented
summary: "Gates on new findings with a baseline or a git ref, and makes mechanical mends."
intent: "A project with old findings can start gating today."
acceptance:
  - A baseline survives moved lines.
  - A finding that is reworded, demoted or folded stays hidden, and a new place of a folded one shows.
  - Running --fix twice changes nothing more.
  - With --since, a spec that a change to code broke is reported, and so is one that git does not watch.
tags:
  - baseline
  - fix
  - ci
agent:
  depends_on:
    - check/validate-specs
  implementation:
    references:
      - validator/src/check/baseline.ts
      - validator/src/check/reworded.ts
      - validator/src/check/since.ts
      - validator/src/check/fix.ts
      - validator/src/check/from-top.ts
      - validator/src/workspace/git.ts
      - action.yml
      - .pre-commit-hooks.yaml
  verification:
    automated:
      - description: Matches findings to entries in other words
        command: npm test -- test/check/baseline.test.ts test/report/fold.test.ts
      - description: Runs npm test -- test/cli/validate.test.ts
        command: npm test -- test/cli/validate.test.ts
      - description: Runs the tests of --since and of git
        command: npm test -- test/check/since.test.ts && npm run test:e2e -- test/e2e/git.test.ts
    manual:
      - Record a baseline, add a fault, and see only that one.
