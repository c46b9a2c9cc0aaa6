summary: Handlers call services, and services call repositories
best_for: Standard CRUD APIs
