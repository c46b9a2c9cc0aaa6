usage: Set `CORS_ORIGINS` to the origins of your pages, such as `https://app.example.com`.
dependencies:
  cors: 2.8.6
dev_dependencies:
  '@types/cors': 2.8.19
