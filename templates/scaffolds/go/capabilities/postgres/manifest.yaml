requires_features: [pgx]
usage: >-
  Pass `database` to a repository in `bootstrap.go`, and call `Query`, `Exec` or `Transaction` there. To change the
  schema, add a file to the `migrations` folder. The database tests run when `TEST_DATABASE_URL` is set, each in a
  schema of its own.
replaces:
  NewMemoryNoteRepository(): NewPostgresNoteRepository(database)
dependencies:
  github.com/jackc/pgx/v5: v5.13.0
