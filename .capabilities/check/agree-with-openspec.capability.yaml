title: Agree with OpenSpec
status: implemented
summary: "Reads an OpenSpec change as OpenSpec does, and works out what archiving it would do."
intent: "A change that passes in CI can be archived, with nothing lost."
acceptance:
  - A heading that OpenSpec would skip is an issue, with a fix where there is one right answer.
  - A delta that archive would refuse, or apply only in part, is an issue.
  - A change that was copied to the archive and not moved is one issue.
  - Chinese headings are read in a project that uses openspec-cn.
tags:
  - openspec
  - archive
agent:
  depends_on:
    - check/validate-specs
  implementation:
    references:
      - validator/src/formats/openspec
      - validator/src/rules/openspec
  verification:
    automated:
      - description: Runs npm test -- test/rules/openspec
        command: npm test -- test/rules/openspec
    manual:
      - Make a requirement's heading bold, and see the issue that --fix then mends.
