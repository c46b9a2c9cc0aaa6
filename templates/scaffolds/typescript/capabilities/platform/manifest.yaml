title: Read settings and write logs
summary: Checked settings from the environment, and JSON logs
intent: A wrong setting should stop the service as it starts, not surface in the middle of a request.
requires_features: [load_env_file]
suggests:
  bootstrap: Wires the parts together, and stops them in order
acceptance:
  - A missing or invalid setting is reported by name, without its value.
  - A variable that is set but blank counts as not set.
  - A `.env` file is read if there is one, and the real environment wins over it.
  - Each log entry is one line of JSON with the service's name, and credentials are redacted.
usage: >-
  `.env.example` lists every setting. For settings of your own, write a zod schema and pass it to `readConfig`.
dependencies:
  pino: 9.14.0
  zod: 4.6.7
