places:
  model: internal/domain
  offered: internal/port
  needed: internal/port
  logic: internal/service
  view: internal/adapter/view
  storage: internal/adapter/storage
  http: internal/adapter/httpapi
  messaging: internal/adapter/messaging
  broker: internal/adapter/messaging
  platform: internal/platform
components:
  - { name: domain, in: internal/domain/**, holds: Business types and their rules, may_depend_on: [] }
  - { name: ports, in: internal/port/**, holds: Interfaces that the service offers and needs, may_depend_on: [domain] }
  - { name: service, in: internal/service/**, holds: Use cases, may_depend_on: [domain, ports] }
  - name: adapters
    in: internal/adapter/**
    holds: HTTP, storage and messaging
    may_depend_on: [domain, ports, platform]
  - { name: platform, in: internal/platform/**, holds: Code with no business meaning, may_depend_on: [] }
  - name: main
    in: '*.go'
    holds: The entry point and wiring
    may_depend_on: [domain, ports, service, adapters, platform]
