schema_version: '0.1'
project:
  name: specgraph
  description: Checks specs, task lists and capability maps as a compiler checks code.
validation:
  require_acceptance: true
  require_verification: true
  allow_verification_gaps: true
