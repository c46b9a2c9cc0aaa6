title: Write safely
status: implemented
summary: "Writes a command's files whole or not at all, one writer at a time, and only inside the project."
intent: "No full disk, second writer or link may cost a user a byte."
acceptance:
  - A write that is cut short gives exit 2, and every file is as it was.
  - Two writers take turns, whatever their temporary folders.
  - Nothing is written through a link that leads out of the project.
  - A move keeps the encoding, the line ends and the mode.
tags:
  - write
  - lock
agent:
  implementation:
    references:
      - validator/src/workspace/write.ts
      - validator/src/workspace/write-together.ts
      - validator/src/workspace/replace.ts
      - validator/src/workspace/lock.ts
  verification:
    automated:
      - description: Runs the tests of writing
        command: npm test -- test/workspace/write.test.ts
      - description: Writes with Windows' Node under wine
        command: npm run test:e2e -- test/e2e/windows.test.ts
    manual:
      - Fill a small disk, run validate --fix on it, and compare the files.
