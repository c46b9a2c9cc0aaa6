schema_version: "0.1"
project:
  name: shop
validation:
  require_acceptance: true
  require_verification: true
  allow_verification_gaps: true
