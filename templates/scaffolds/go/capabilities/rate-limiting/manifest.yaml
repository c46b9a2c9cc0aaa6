requires_features: [go_redis]
usage: >-
  Clients are told apart by address, so behind a proxy set `TRUST_PROXY_HOPS`. For a stricter limit on one path, or
  one for each user, use another `RateLimit` with `Under` and a key function of its own. The Redis tests run when
  `TEST_REDIS_URL` is set.
dependencies:
  github.com/redis/go-redis/v9: v9.22.0
