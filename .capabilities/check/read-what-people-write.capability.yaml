title: Read what people write
status: implemented
summary: Reads a spec as it renders, whatever a formatter or an editor did to it, and says what it could not read.
intent: A form that no reader foresaw must be a visible gap, never a pass.
acceptance:
  - The graph is the same after Prettier at any width and after remark's stringifier.
  - A line that looks like a task, a requirement or a citation and was not read gets one finding for its file.
  - A file or a folder that is nearly part of a spec is named.
agent:
  implementation:
    references:
      - validator/src/markdown/render.ts
      - validator/src/markdown/statements.ts
      - validator/src/rules/core/unread-content.ts
      - validator/src/formats/near-miss.ts
  verification:
    automated:
      - id: formatters
        description: Formats a project in each format at seeded widths, and compares the graphs.
        command: npm test -- test/inputs/formatted.test.ts
      - id: forms
        description: Reads forms that depart from the templates, and asserts what is reported as not read.
        command: npm test -- test/inputs/forms.test.ts
    manual:
      - Take the box from a task in a copy of `examples/sound`, and read the warning.
