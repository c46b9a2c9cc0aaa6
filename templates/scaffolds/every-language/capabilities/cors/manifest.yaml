title: Allow browsers on other origins
summary: CORS headers for a list of origins
intent: Pages that you name should be able to call the API from a browser, and no others.
requires: [http-api]
acceptance:
  - A preflight is answered with 204 before any rate limit or token check.
  - Only an origin in `CORS_ORIGINS` gets `Access-Control-Allow-Origin`, and by default there is none.
  - Refusals carry the headers too, so a page can read a 401 or a 429.
  - The service does not start with `*` as an origin while credentials are allowed.
