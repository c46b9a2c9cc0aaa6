title: Limit the rate of requests
summary: A token bucket for each client, in memory or in Redis
intent: One client should not be able to use up the service for the others.
requires: [http-api]
acceptance:
  - A client may send `RATE_LIMIT_MAX` requests at once, and regains as many over `RATE_LIMIT_WINDOW_SECONDS`.
  - Responses carry `X-RateLimit-Limit`, `X-RateLimit-Remaining` and `X-RateLimit-Reset`; a 429 adds `Retry-After`.
  - The memory store holds at most `RATE_LIMIT_MAX_CLIENTS` buckets, and drops the one unused for longest.
  - With `REDIS_URL`, all instances share each bucket, and one script takes from it atomically.
  - While Redis is down, stalled or refuses the password, each instance limits on its own and logs the cause.
  - Once Redis has failed to answer, no request waits for it until it answers again.
