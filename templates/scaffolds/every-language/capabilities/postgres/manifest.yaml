title: Store data in PostgreSQL
summary: A connection pool, migrations, and the example's repository on them
intent: What the service stores should outlive the process, and every instance should see the same schema.
requires: [bootstrap]
suggests:
  health: Shows whether the database can be reached
acceptance:
  - The service does not start without a `DATABASE_URL` that it can connect to.
  - Migrations run in order before anything else starts, each in a transaction, and once however many instances start.
  - A migration that fails is rolled back and named in the log, and the exit code is 1.
  - While the database cannot be reached, a running service stays up and is not ready.
  - The pool closes only after the work under way has finished.
next_steps:
  - echo "DATABASE_URL=postgres://user:password@127.0.0.1:5432/database" >> .env   # with your own
