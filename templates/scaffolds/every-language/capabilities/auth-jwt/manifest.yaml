title: Authenticate with JSON Web Tokens
intent: Any instance should be able to tell who is calling, with no shared session store.
requires: [http-api]
suggests:
  cors: Browsers on other origins cannot send a token without it
  rate-limiting: Slows down guessing at tokens
acceptance:
  - The service does not start without a `JWT_SECRET` of at least 32 characters.
  - Only HS256 tokens with a subject and an expiry are accepted.
  - A 401 says which of `token_missing`, `token_expired` and `token_invalid` applies.
  - A preflight needs no token, and reaches no protected handler.
  - Routes outside the protected path are not affected.
next_steps:
  - echo "JWT_SECRET=$(openssl rand -hex 32)" >> .env
