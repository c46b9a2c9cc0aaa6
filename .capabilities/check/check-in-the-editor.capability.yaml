title: Check and navigate specs in the editor
status: implemented
summary: "A language server marks faults as they are typed, and leads from an ID to its text, tasks and code."
intent: "People read specs in an editor, where an ID otherwise means scrolling through another file."
acceptance:
  - A fault appears on its text as it is typed, and goes when it is mended.
  - Hover, definition, references, completion, rename, symbols, code actions and lenses need no annotations.
  - A rename that would change what the spec says is refused.
  - Markdown that is no spec gets nothing.
agent:
  depends_on:
    - check/validate-specs
    - code/trace-specs-to-code
  implementation:
    references:
      - validator/src/lsp
      - validator/src/features/editor
      - editors/vscode/extension.ts
  verification:
    automated:
      - description: Runs npm run test:e2e -- test/e2e/language-server.test.ts
        command: npm run test:e2e -- test/e2e/language-server.test.ts
      - description: Drives Neovim, and packs the extension
        command: npm run test:e2e -- test/e2e/editors.test.ts
    manual:
      - Install the extension, and hover over an ID in a task list.
