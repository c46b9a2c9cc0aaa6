title: Survey what the system does
status: implemented
summary: "Proposes capabilities and index features from the specs, the README and the code."
intent: "Few people write a map from nothing, and many will correct a good first one."
acceptance:
  - The spec of a whole product gives several capabilities, and tooling gives none.
  - A feature that the README, a spec and the code all tell of is proposed once, under the README's name.
  - A capability refers to its requirements, and search, assess and impact follow the references.
  - A fresh map adds at most one warning.
agent:
  implementation:
    references:
      - validator/src/graph/survey
      - validator/src/features/capabilities/proposals.ts
      - validator/src/features/capabilities/plan.ts
  verification:
    automated:
      - description: Runs npm test -- test/graph/survey.test.ts
        command: npm test -- test/graph/survey.test.ts
    manual:
      - Run backfill in a project that you know, and compare the names with its README.
