title: Verify a review
status: implemented
summary: "Briefs a model, and keeps only the findings whose quotes are in the files."
intent: "A review is worth reading only if it cannot invent."
acceptance:
  - The briefing lists the files that answer its questions, in under 20,000 characters.
  - A finding with an invented quote is dropped and listed.
agent:
  depends_on:
    - check/validate-specs
  implementation:
    references:
      - validator/src/features/review/briefing.ts
      - validator/src/features/review/verify.ts
      - skills/review-spec/SKILL.md
  verification:
    automated:
      - description: Runs npm test -- test/features/review/review.test.ts
        command: npm test -- test/features/review/review.test.ts
    manual:
      - Run /spec:review-spec on a real spec.
