requires_features: [load_env_file]
usage: >-
  `.env.example` lists every setting. For settings of your own, write a zod schema and pass it to `readConfig`.
dependencies:
  pino: 9.14.0
  zod: 4.6.7
