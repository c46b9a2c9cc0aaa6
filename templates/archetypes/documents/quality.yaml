version: 1
category: quality
documents:
  - id: test_strategy
    title: Test Strategy
    priority: P1
    rationale: Tests gather where they are easy to write, and pass while the packaged program fails on a path with a space in it.
    prompt_snippet: Say what is tested at which level, on which platforms and against the built artefact, and how to run each suite.
    sections: [Levels, Platforms, Running the tests, What is not tested]
    aliases: [testing, test plan, testing strategy, testing guide, running tests]

  - id: contributing_guide
    title: Contributing Guide
    priority: P2
    rationale: Volunteers spend a weekend on a change that was never going to be accepted, and maintainers repeat the same setup advice in every review.
    prompt_snippet: Explain how to build and test, which changes to discuss first, and what a pull request needs in order to be merged.
    sections: [Setting up, What to discuss first, Pull requests, Licensing of contributions]
    aliases: [contributing, contribution guidelines, how to contribute]
    file_name: CONTRIBUTING.md

  - id: load_test_plan
    title: Load Test Plan
    priority: P2
    rationale: A test that hits one cached route on an empty database reports a capacity that real traffic never gets near.
    prompt_snippet: Take the request mix and data size from production, set pass marks on the slowest percentiles, and push on until something breaks.
    sections: [Workload, Environment and data, Pass marks, Results]
    aliases: [load testing, performance testing, stress testing]

  - id: contract_test_plan
    title: Vendor Contract Test Plan
    priority: P2
    rationale: Mocks keep returning what the vendor sent two years ago, so the suite stays green on the day the real API changes.
    prompt_snippet: List the vendor behaviour relied on, check it against their sandbox on a schedule, and name who reads their deprecation notices.
    sections: [Behaviour relied on, Scheduled checks, Refreshing recordings, Vendor notices]
    aliases: [contract testing, contract tests]

  - id: hil_test_plan
    title: Hardware-in-the-Loop Test Plan
    priority: P1
    rationale: Tests on a host never see a sagging supply, a noisy line or a stuck bus, so customers are the first to try those.
    prompt_snippet: Describe the rig, the faults that it can inject and the board revisions on it, and which runs must pass before a release.
    sections: [Rig, Scenarios, Fault injection, Release gate]
    aliases: [hardware in the loop, HIL, hardware testing]

  - id: timing_analysis
    title: Timing Analysis
    priority: P1
    rationale: The loop meets its deadline on average and misses it when a flash erase and two interrupts coincide.
    prompt_snippet: Set each deadline beside its worst-case execution and blocking time, and say how those were measured and what an overrun does.
    sections: [Deadlines, Worst-case times, Method, Overruns]
    aliases: [WCET, timing budget, timing requirements]

  - id: fmea
    title: Failure Modes and Effects Analysis
    priority: P1
    rationale: One shorted sensor defeats both the control loop and the check that was meant to guard it, and nobody had asked what that part does when it fails.
    prompt_snippet: Take each part in turn, stuck, open and drifting, and record the effect, how it is detected and the action taken.
    sections: [Scope, Failure modes, Detection, Actions]
    aliases: [FMEA, FMEDA, DFMEA]

  - id: requirements_traceability_matrix
    title: Requirements Traceability Matrix
    priority: P1
    rationale: An assessor picks one safety requirement and asks for its test, and the links have to be rebuilt from memory for hundreds of them.
    prompt_snippet: Link each requirement to its hazard, design, code and test result, and list whatever has no link in either direction.
    sections: [Matrix, Gaps, Keeping it current]
    aliases: [traceability matrix, RTM]

  - id: coding_standard
    title: Coding Standard and Deviations
    priority: P1
    rationale: Undefined behaviour works until the optimiser changes, and analyser warnings get silenced with no record of why that was safe.
    prompt_snippet: Name the language subset and the tool that enforces it, and keep a reason and an approver for every deviation.
    sections: [Rules adopted, Tools, Deviations]
    aliases: [coding standard, coding guidelines, MISRA]

  - id: data_quality_rules
    title: Data Quality Rules
    priority: P0
    rationale: A load with half its rows missing finishes green, and the error is found by an executive looking at a chart.
    prompt_snippet: Give each table checks on volume, uniqueness, nulls and range, and say for each whether a failure blocks publishing or only warns.
    sections: [Checks by table, Thresholds, Block or warn, Quarantined rows]
    aliases: [data quality, data validation, data tests]

  - id: red_team_plan
    title: Adversarial Test Plan
    priority: P1
    rationale: The test set holds only polite users, so the first hostile input is tried in public and shared as a screenshot.
    prompt_snippet: List the outcomes that must not happen, try for each over several turns and through tool results, and keep every success as a regression test.
    sections: [Outcomes to prevent, Methods, Findings, Regression set]
    aliases: [red teaming, red team, adversarial testing]

  - id: playtest_plan
    title: Playtest Plan
    priority: P1
    rationale: The team has played too long to see that the tutorial is baffling, and strangers first try it within the refund window.
    prompt_snippet: Give each round one question, players who have never seen the game, and an observer who does not help.
    sections: [Questions, Recruiting, Running a round, Findings and changes]
    aliases: [playtesting, playtests]

  - id: frame_budget
    title: Frame and Memory Budget
    priority: P1
    rationale: Every discipline spends the same sixteen milliseconds, and finished art has to be redone when the game first runs on the weakest machine.
    prompt_snippet: Divide frame time and memory among the systems for the minimum hardware, and name the scene in which they are measured.
    sections: [Target hardware, Frame time by system, Memory and loading, Test scenes]
    aliases: [performance budget, frame budget, performance targets]
