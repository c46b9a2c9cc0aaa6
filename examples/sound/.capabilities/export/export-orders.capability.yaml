title: Export orders
status: implemented
summary: "Turns orders into CSV."
intent: "Clerks need orders in a spreadsheet without retyping them."
acceptance:
  - The first row names the columns.
tags:
  - csv
agent:
  depends_on:
    - export/quote-cells
  implementation:
    references:
      - src/csv.js
  verification:
    automated:
      - description: Runs node --test
        command: node --test
    manual:
      - Open an export in a spreadsheet.
  review:
    criteria:
      - criterion: The first row names the columns.
        status: covered
        evidence:
          - src/csv.js:8
        evidence_hashes:
          - a77571deaaaa
