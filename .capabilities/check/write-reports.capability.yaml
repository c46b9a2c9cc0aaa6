title: Write reports
status: implemented
summary: "Gives findings as markdown in English or Japanese, SARIF or GitHub annotations."
intent: "Findings must reach the place where a team already looks."
acceptance:
  - SARIF fits the 2.1.0 schema.
  - A Japanese spec gets a Japanese report.
tags:
  - sarif
  - markdown
agent:
  depends_on:
    - check/validate-specs
  implementation:
    references:
      - validator/src/cli/print-report.ts
      - validator/src/check/write-reports.ts
  verification:
    automated:
      - description: Runs npm test -- test/cli/reports.test.ts
        command: npm test -- test/cli/reports.test.ts
    manual:
      - Open a saved report in a markdown viewer.
