usage: Set `CORS_ORIGINS` to the origins of your pages, such as `https://app.example.com`.
