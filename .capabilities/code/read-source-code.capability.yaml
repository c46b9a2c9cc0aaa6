title: Read source code
status: implemented
summary: Gives the symbols, imports, routes, tests and manifests of a project's code as plain, cached data.
intent: Let every check that compares specs with code share one quick reading of that code.
acceptance:
  - TypeScript, TSX, JavaScript, Python, Go, Rust and Java are parsed, and other languages are searched for words.
  - An import leads to a project file, a package or the standard library, by the rules of its language.
  - The hash of a file or a symbol survives reformatting and comments, and changes with its meaning.
agent:
  implementation:
    references:
      - validator/src/project/codebase.ts
      - validator/src/code/read-source.ts
      - validator/src/code/imports/resolver.ts
      - validator/src/code/syntax/canonical.ts
  verification:
    automated:
      - id: code-tests
        description: Reads small files in each language, and compares hashes before and after edits.
        command: npm test -- test/code
    manual:
      - Accept a spec's links, reformat the linked code, and see that `bin/specgraph validate` reports no drift.
