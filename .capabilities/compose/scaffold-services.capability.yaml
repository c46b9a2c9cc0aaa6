title: Scaffold services
status: implemented
summary: Creates a TypeScript or Go service from an architecture and capabilities, and adds capabilities to it later.
intent: Start a service with working parts, and with boundaries that are checked from its first commit.
acceptance:
  - Every architecture, in both languages and with every capability, compiles, passes its own tests, answers HTTP and stops cleanly.
  - A new service passes `specgraph validate --strict`, and a forbidden import in it is reported on its line.
  - A capability brings those that it requires, and is refused on a Node or Go version that lacks what it needs.
  - Adding a capability keeps the user's edits, only finishes what is left the second time, and changes nothing if it cannot finish.
  - Services in both languages pass one black-box suite against real PostgreSQL, Redis and Kafka.
  - On a terminal, a wizard asks for what the flags leave out and offers suggestions.
agent:
  implementation:
    references:
      - validator/src/features/scaffold/create.ts
      - validator/src/features/scaffold/add.ts
      - validator/src/features/scaffold/plan.ts
      - validator/src/features/scaffold/render.ts
      - validator/src/features/scaffold/adapters/package-json.ts
      - validator/src/features/scaffold/adapters/go-mod.ts
      - validator/src/features/scaffold/adapters/go-source.ts
      - validator/src/cli/scaffold/command.ts
      - validator/src/cli/scaffold/wizard.ts
      - templates/scaffolds/typescript/language.yaml
      - templates/scaffolds/go/language.yaml
      - skills/scaffold/SKILL.md
  verification:
    automated:
      - id: scaffold-commands
        description: Creates and extends services through the binary, and checks the templates and manifests.
        command: npm test -- test/features/scaffold
      - id: scaffolded-services
        description: Installs and runs the services against PostgreSQL, Redis and Kafka, and drives the wizard.
        command: npm run test:e2e -- test/e2e/scaffold
    manual:
      - Run `bin/specgraph scaffold new` on a terminal, then follow the commands that it prints.
