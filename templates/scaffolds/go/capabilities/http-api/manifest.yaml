summary: A net/http server with JSON errors and request logs
usage: >-
  Add routes with `server.Route("GET /api/things", handler)` in `bootstrap.go`, and return a `Problem` to answer with
  an error. The server listens on `127.0.0.1:3000` unless `HOST` and `PORT` say otherwise.
