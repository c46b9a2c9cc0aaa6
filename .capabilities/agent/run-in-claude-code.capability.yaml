title: Run in Claude Code
status: implemented
summary: "Gives slash commands, a summary at the start, and a check after each edit."
intent: "A fault is cheapest to mend in the turn that made it."
acceptance:
  - Each command calls the binary without a permission prompt.
  - The edit hook tells of an issue once in a conversation, and of the warnings that the edit caused.
  - Recorded rules are in the first request of each conversation.
  - The hooks are silent when there is nothing to say.
tags:
  - plugin
  - hooks
agent:
  depends_on:
    - check/validate-specs
  implementation:
    references:
      - hooks/hooks.json
      - validator/src/cli/hook/post-edit.ts
      - validator/src/cli/hook/session-start.ts
  verification:
    automated:
      - description: Runs npm run test:e2e -- test/e2e/plugin.test.ts
        command: npm run test:e2e -- test/e2e/plugin.test.ts
    manual:
      - Install the plugin and break a spec.
