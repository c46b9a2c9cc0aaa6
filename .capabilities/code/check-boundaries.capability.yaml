title: Check boundaries
status: implemented
summary: Holds source code to the components declared in specgraph.yaml or verikt.yaml.
intent: Keep a project's architecture as it was drawn while people and agents change its code.
acceptance:
  - An import that may_depend_on does not allow is an issue on its line, in every parsed language.
  - Cycles, components with no files and files in no component are each reported once.
  - TypeScript, JavaScript and Go are checked for size, swallowed errors, joined SQL and exported state.
  - Tests and generated files are left alone.
agent:
  implementation:
    references:
      - validator/src/formats/architecture/index.ts
      - validator/src/formats/architecture/survey.ts
      - validator/src/rules/architecture/index.ts
  verification:
    automated:
      - id: architecture-tests
        description: Runs the binary on small layered projects in each language.
        command: npm test -- test/rules/architecture
    manual:
      - Import a file of a higher layer in validator/src/model and see `bin/specgraph validate` report that line.
