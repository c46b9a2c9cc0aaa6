title: Record knowledge
status: implemented
summary: "Stores rules, bugs, patterns and decisions, and loads them again."
intent: "What one conversation learns, the next should know."
acceptance:
  - Calls made at once lose no entry.
  - A summary is stored as text, whatever it holds.
agent:
  implementation:
    references:
      - validator/src/knowledge/add.ts
      - validator/src/knowledge/load.ts
  verification:
    automated:
      - description: Runs npm test -- test/cli/knowledge.test.ts
        command: npm test -- test/cli/knowledge.test.ts
    manual:
      - Run /spec:add, then start a new conversation.
