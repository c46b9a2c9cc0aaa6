usage: >-
  Clients are told apart by address, so behind a proxy set `TRUST_PROXY_HOPS`. For a stricter limit on one path, or
  one for each user, mount another `rateLimit` with its own `name` and `keyOf`. The Redis tests run when
  `TEST_REDIS_URL` is set.
dependencies:
  ioredis: 5.11.1
