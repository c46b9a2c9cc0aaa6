title: Recheck only what changed
status: implemented
summary: "Keeps each spec's findings until something that they rest on changes."
intent: "The check runs after every edit, so it must cost next to nothing when little has changed."
acceptance:
  - A cached report equals an uncached one byte for byte, after any edit, rename, commit or change of config.
  - An edit that keeps a file's size and time is seen.
  - A new question of impact reads only the specs that changed and those that the change reaches.
  - A damaged cache, or two runs at once, change no result.
agent:
  depends_on:
    - check/validate-specs
  implementation:
    references:
      - validator/src/graph/sketch.ts
      - validator/src/project/memory.ts
      - validator/src/project/query.ts
      - validator/src/project/read-ahead.ts
      - validator/src/workspace/observe.ts
  verification:
    automated:
      - description: Runs npm run test:e2e -- test/e2e/memory.test.ts
        command: npm run test:e2e -- test/e2e/memory.test.ts
    manual:
      - Run npm run bench, and compare its rows with their marks.
