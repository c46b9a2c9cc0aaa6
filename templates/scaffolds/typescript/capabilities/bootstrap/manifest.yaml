usage: >-
  In `src/bootstrap.ts`, pass anything that runs to `app.register` and anything to close to `app.onShutdown`.
