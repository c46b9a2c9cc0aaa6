places:
  model: src
  offered: src
  needed: src
  logic: src
  view: src
  storage: src
  http: src
  messaging: src
  broker: src
  platform: src
components:
  - { name: app, in: src/**, holds: All of the service, may_depend_on: [] }
