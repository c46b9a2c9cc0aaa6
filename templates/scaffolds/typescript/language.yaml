version: 1
runtime:
  name: Node
  versions: '>=20'
  # A capability may require one of these; a template may ask for one as `features.NAME`.
  features:
    load_env_file: '^20.12 || >=21.7'
    test_globs: '>=21'
default_architecture: hexagonal
modules: { source: .ts, imported_as: .js }
entry: src/main.ts
points:
  main_imports: { file: src/bootstrap.ts, required: true }
  main_init: { file: src/bootstrap.ts, required: true }
  main_register: { file: src/bootstrap.ts, required: true }
  main_shutdown: { file: src/bootstrap.ts, required: true }
  settings: { file: .env.example }
  capabilities: { file: docs/PROJECT.md }
install:
  command: [npm, install, --ignore-scripts, --no-audit, --no-fund]
  lockfile: package-lock.json
  other_lockfiles: [pnpm-lock.yaml, yarn.lock, bun.lock, bun.lockb]
test: node --import tsx --test
next_steps: [npm test, npm start]
