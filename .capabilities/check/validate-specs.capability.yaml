title: Validate specs
status: implemented
summary: Finds every spec in a project with no config and reports what is broken, with file, line and fix.
intent: Give people and CI the same quick, true answer about a spec every time.
acceptance:
  - Specs are found by layout or marker, from any folder of the project.
  - Each finding names its rule, file and line, and says how to mend it.
  - The exit code is 0 with no issue, 1 with one, and 2 when the check could not run.
agent:
  implementation:
    references:
      - validator/src/formats/load.ts
      - validator/src/check/run-rules.ts
      - validator/src/cli/validate.ts
  verification:
    automated:
      - id: rule-examples
        description: Runs the passing and the failing example of every rule.
        command: npm test -- test/rules/examples.test.ts
    manual:
      - Run `bin/specgraph validate examples/faulty` and read the findings against the files.
