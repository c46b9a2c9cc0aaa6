title: Compare statuses
status: implemented
summary: "Reads GSD, BMAD, Agent OS, Superpowers, Conductor, Backlog.md and Task Master, and says where their trackers and files disagree."
intent: "An agent that takes its next work from a tracker neither builds a thing twice nor passes one by."
acceptance:
  - Each format's tasks lead to their code in trace, impact, drift, review and backfill.
  - A lagging status that steers the next step is one warning that names both places, and the rest are one note.
  - A wrong total is mended by --fix, which never chooses between two statuses.
  - A plan in the same wave as its dependency, and a begun story with no file, are warnings.
  - Finished milestones and archives resolve references and get no findings.
  - A project that never ticks its boxes gets one note.
  - Quick tasks, further files of epics and milestones that count from 1 again are read, each with its own numbers.
tags:
  - formats
  - status
agent:
  depends_on:
    - check/validate-specs
  implementation:
    references:
      - validator/src/formats/gsd
      - validator/src/formats/bmad
      - validator/src/formats/agentos
      - validator/src/formats/superpowers
      - validator/src/formats/conductor
      - validator/src/formats/backlog
      - validator/src/formats/taskmaster
      - validator/src/formats/statuses.ts
      - validator/src/formats/unknown-ids.ts
      - validator/src/rules/core/status-conflict.ts
      - validator/src/rules/core/tracker-mismatch.ts
      - validator/src/rules/core/wave-order.ts
      - validator/src/rules/core/wrong-total.ts
  verification:
    automated:
      - description: Runs npm test -- test/formats
        command: npm test -- test/formats
    manual:
      - Untick a finished GSD phase, and see the warning that names both files.
