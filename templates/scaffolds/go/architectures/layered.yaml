places:
  model: internal/model
  offered: internal/service
  needed: internal/repository
  logic: internal/service
  view: internal/handler/view
  storage: internal/repository
  http: internal/handler/httpapi
  messaging: internal/handler/messaging
  broker: internal/handler/messaging
  platform: internal/platform
components:
  - { name: model, in: internal/model/**, holds: Business types and their rules, may_depend_on: [] }
  - { name: repository, in: internal/repository/**, holds: Storage, may_depend_on: [model, platform] }
  - { name: service, in: internal/service/**, holds: Use cases, may_depend_on: [model, repository, platform] }
  - { name: handler, in: internal/handler/**, holds: HTTP and messaging, may_depend_on: [model, service, platform] }
  - { name: platform, in: internal/platform/**, holds: Code with no business meaning, may_depend_on: [] }
  - name: main
    in: '*.go'
    holds: The entry point and wiring
    may_depend_on: [model, repository, service, handler, platform]
