places:
  model: src/model
  offered: src/service
  needed: src/repository
  logic: src/service
  view: src/handler
  storage: src/repository
  http: src/handler/http
  messaging: src/handler/kafka
  broker: src/handler/kafka
  platform: src/platform
components:
  - { name: model, in: src/model/**, holds: Business types and their rules, may_depend_on: [] }
  - { name: repository, in: src/repository/**, holds: Storage, may_depend_on: [model, platform] }
  - { name: service, in: src/service/**, holds: Use cases, may_depend_on: [model, repository, platform] }
  - { name: handler, in: src/handler/**, holds: HTTP and messaging, may_depend_on: [model, service, platform] }
  - { name: platform, in: src/platform/**, holds: Code with no business meaning, may_depend_on: [] }
  - name: main
    in: src/*.ts
    holds: Entry points and wiring
    may_depend_on: [model, repository, service, handler, platform]
