summary: Bearer tokens, signed and verified with golang-jwt
usage: >-
  Everything under `/api` needs a token; a handler reads it with `ClaimsFromContext(r.Context())`, as `GET /api/me`
  does. `go run . token alice` prints one to try. A token cannot be revoked, so keep its life short.
dependencies:
  github.com/golang-jwt/jwt/v5: v5.3.1
