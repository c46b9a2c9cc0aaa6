title: Read settings and write logs
summary: Checked settings from the environment, and JSON logs
intent: A wrong setting should stop the service as it starts, not surface in the middle of a request.
suggests:
  bootstrap: Wires the parts together, and stops them in order
acceptance:
  - A missing or invalid setting is reported by name, without its value.
  - A variable that is set but blank counts as not set.
  - A `.env` file is read if there is one, and the real environment wins over it.
  - Each log entry is one line of JSON with the service's name.
  - Credentials are redacted at any depth and in any case, also in raw headers and in URLs.
