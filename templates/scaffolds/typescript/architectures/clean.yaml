places:
  model: src/entity
  offered: src/usecase
  needed: src/usecase
  logic: src/usecase
  view: src/interface
  storage: src/infrastructure/storage
  http: src/interface/http
  messaging: src/interface/messaging
  broker: src/infrastructure/kafka
  platform: src/platform
components:
  - { name: entity, in: src/entity/**, holds: Business types and their rules, may_depend_on: [] }
  - { name: usecase, in: src/usecase/**, holds: Use cases and the interfaces that they need, may_depend_on: [entity] }
  - name: interface
    in: src/interface/**
    holds: Controllers, presenters and message handlers
    may_depend_on: [entity, usecase, platform]
  - name: infrastructure
    in: src/infrastructure/**
    holds: Storage and broker clients
    may_depend_on: [entity, usecase, interface, platform]
  - { name: platform, in: src/platform/**, holds: Code with no business meaning, may_depend_on: [] }
  - name: main
    in: src/*.ts
    holds: Entry points and wiring
    may_depend_on: [entity, usecase, interface, infrastructure, platform]
