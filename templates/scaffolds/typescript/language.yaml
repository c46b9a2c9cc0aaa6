title: TypeScript
summary: On Node, with Express
runtime:
  name: Node
  flag: node
  example: '22'
  versions: '>=20'
  # A capability may require one of these; a template may ask for one as `features.NAME`.
  features:
    load_env_file: '^20.12 || >=21.7'
    test_globs: '>=21'
modules: { source: .ts, imported_as: .js }
entry: { file: src/main.ts }
wiring: src/bootstrap.ts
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
  receipt: node_modules/.package-lock.json
  other_lockfiles: [pnpm-lock.yaml, yarn.lock, bun.lock, bun.lockb]
tests: { suffix: .test.ts, command: node --import tsx --test, takes: files }
next_steps: [npm test, npm start]
