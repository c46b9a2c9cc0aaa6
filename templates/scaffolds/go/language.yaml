title: Go
summary: On the standard library, with net/http and log/slog
runtime:
  name: Go
  flag: go
  example: '1.25'
  # Routes with methods and wildcards came in 1.22.
  versions: '>=1.22'
  # A capability may require one of these; a template may ask for one as `features.NAME`.
  features:
    test_context: '>=1.24'
    wait_group_go: '>=1.25'
    # What the pinned modules ask for.
    kafka_go: '>=1.23'
    go_redis: '>=1.24'
    pgx: '>=1.25'
modules: { source: .go }
entry: { file: main.go, call: 'os.Exit(run(os.Args[1:]))' }
wiring: bootstrap.go
points:
  main_init: { file: bootstrap.go, required: true }
  main_register: { file: bootstrap.go, required: true }
  main_shutdown: { file: bootstrap.go, required: true }
  main_commands: { file: bootstrap.go, required: true }
  settings: { file: .env.example }
  capabilities: { file: docs/PROJECT.md }
install:
  command: [go, mod, tidy]
  lockfile: go.sum
  receipt: go.sum
  other_lockfiles: [vendor/modules.txt]
tests: { suffix: _test.go, command: go test, takes: folders }
next_steps: [go test ./..., go run .]
