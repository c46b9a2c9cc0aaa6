title: Serve HTTP
intent: Callers should get the same shape of answer from every route, also when it fails.
requires: [bootstrap]
suggests:
  health: Lets a load balancer tell whether to send traffic
  rate-limiting: Keeps one client from using up the service
  cors: Browsers on other origins cannot call the API without it
  auth-jwt: Until then, anyone who can reach the port can call the API
  postgres: Until then, what the example stores is lost at each restart
acceptance:
  - Every error is an `application/problem+json` body with a stable `code`.
  - An unexpected error is logged and answered with 500, without its message.
  - Each response carries an `X-Request-Id`, which is also in the request's log entry.
  - Middleware runs stage by stage, whatever the order in which it was mounted.
  - A request under way at shutdown gets its answer.
