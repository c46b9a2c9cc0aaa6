places:
  model: src/domain
  offered: src/port
  needed: src/port
  logic: src/service
  view: src/adapter
  storage: src/adapter/storage
  http: src/adapter/http
  messaging: src/adapter/kafka
  broker: src/adapter/kafka
  platform: src/platform
components:
  - { name: domain, in: src/domain/**, holds: Business types and their rules, may_depend_on: [] }
  - { name: ports, in: src/port/**, holds: Interfaces that the service offers and needs, may_depend_on: [domain] }
  - { name: service, in: src/service/**, holds: Use cases, may_depend_on: [domain, ports] }
  - name: adapters
    in: src/adapter/**
    holds: HTTP, storage and messaging
    may_depend_on: [domain, ports, platform]
  - { name: platform, in: src/platform/**, holds: Code with no business meaning, may_depend_on: [] }
  - name: main
    in: src/*.ts
    holds: Entry points and wiring
    may_depend_on: [domain, ports, service, adapters, platform]
