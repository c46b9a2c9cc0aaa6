usage: >-
  In `bootstrap.go`, pass anything that runs to `app.Register` and anything to close to `app.OnShutdown`.
