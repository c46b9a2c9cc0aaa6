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
      - validator/src/features/knowledge/add.ts
      - validator/src/features/knowledge/load.ts
  verification:
    automated:
      - description: Runs npm test -- test/features/knowledge/knowledge.test.ts
        command: npm test -- test/features/knowledge/knowledge.test.ts
    manual:
      - Run /spec:add, then start a new conversation.
