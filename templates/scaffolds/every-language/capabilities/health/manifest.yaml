title: Report health
summary: Liveness and readiness endpoints
intent: A load balancer should send traffic only to an instance that can take it, and restart only one that is stuck.
requires: [http-api]
acceptance:
  - '`GET /health` answers 200 for as long as the process serves requests.'
  - '`GET /health/ready` answers 200 when every component is ready, and otherwise 503 with the state of each.'
  - Neither endpoint needs a token or counts towards a rate limit.
