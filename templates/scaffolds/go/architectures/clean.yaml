places:
  model: internal/entity
  offered: internal/usecase
  needed: internal/usecase
  logic: internal/usecase
  view: internal/interface/view
  storage: internal/infrastructure/storage
  http: internal/interface/httpapi
  messaging: internal/interface/messaging
  broker: internal/infrastructure/broker
  platform: internal/platform
components:
  - { name: entity, in: internal/entity/**, holds: Business types and their rules, may_depend_on: [] }
  - name: usecase
    in: internal/usecase/**
    holds: Use cases and the interfaces that they need
    may_depend_on: [entity]
  - name: interface
    in: internal/interface/**
    holds: Controllers, presenters and message handlers
    may_depend_on: [entity, usecase, platform]
  - name: infrastructure
    in: internal/infrastructure/**
    holds: Storage and broker clients
    may_depend_on: [entity, usecase, interface, platform]
  - { name: platform, in: internal/platform/**, holds: Code with no business meaning, may_depend_on: [] }
  - name: main
    in: '*.go'
    holds: The entry point and wiring
    may_depend_on: [entity, usecase, interface, infrastructure, platform]
