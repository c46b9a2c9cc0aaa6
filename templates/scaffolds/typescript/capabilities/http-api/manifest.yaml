summary: An Express server with JSON errors and request logs
usage: >-
  Add routes with `http.mount('routes', router)` in `src/bootstrap.ts`, and throw a `Problem` to answer with an error.
  The server listens on `127.0.0.1:3000` unless `HOST` and `PORT` say otherwise.
dependencies:
  express: 5.3.0
dev_dependencies:
  '@types/express': 5.0.6
