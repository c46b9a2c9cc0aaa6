usage: >-
  Pass `database` to a repository in `src/bootstrap.ts`, and call `database.query` or `database.transaction` there.
  To change the schema, add to the end of the list in `migrations.ts`. The database tests run when
  `TEST_DATABASE_URL` is set, each in a schema of its own.
replaces:
  memoryNoteRepository(): postgresNoteRepository(database)
  memoryNoteRepository: postgresNoteRepository
  memory-note-repository: postgres-note-repository
dependencies:
  pg: 8.23.1
dev_dependencies:
  '@types/pg': 8.23.1
