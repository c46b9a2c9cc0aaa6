places:
  model: .
  offered: .
  needed: .
  logic: .
  view: .
  storage: .
  http: .
  messaging: .
  broker: .
  platform: .
components:
  - { name: app, in: '*.go', holds: All of the service, may_depend_on: [] }
