summary: Bearer tokens, signed and verified with jose
usage: >-
  Everything under `/api` needs a token; a handler reads it with `claimsOf(request)`, as `GET /api/me` does.
  `npm run -s token -- alice` prints one to try. A token cannot be revoked, so keep its life short.
dependencies:
  jose: 6.3.1
scripts:
  token: tsx src/print-token.ts
