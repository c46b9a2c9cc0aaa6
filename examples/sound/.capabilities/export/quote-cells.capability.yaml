title: Quote cells
status: implemented
summary: "Puts a cell in quotes when it holds a comma, a quote or a line break."
intent: "A customer's name must not shift the columns."
acceptance:
  - A cell with a comma stays one cell.
agent:
  implementation:
    references:
      - src/csv.js
  verification:
    automated:
      - description: Runs node --test
        command: node --test
    manual:
      - Open an export with a comma in a name.
