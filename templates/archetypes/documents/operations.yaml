version: 1
category: operations
documents:
  - id: runbook
    title: Runbook
    priority: P1
    rationale: The one person who knows how to restart or roll back the system is asleep, and whoever was paged experiments on production.
    prompt_snippet: For each alert, give the first thing to check and the exact commands that mend it, written for someone who did not build the system.
    sections: [Access and dashboards, Deploy and roll back, Alerts and responses, Escalation]
    aliases: [run book, operations guide, operations manual, on-call guide, ops playbook]

  - id: incident_response_plan
    title: Incident Response Plan
    priority: P1
    rationale: Five people try five fixes at once, nobody tells the customers, and the same outage returns because no one wrote down its cause.
    prompt_snippet: Define severities by their effect on users, who leads and who communicates, and when a review is owed.
    sections: [Severities, Roles, Communication, Review afterwards]
    aliases: [incident response, incident management]

  - id: observability_plan
    title: Observability Plan
    priority: P2
    rationale: Customers report failures before any alert does, and the logs cannot connect their request to the error that it caused.
    prompt_snippet: Name the signals that show users are being served, the ID that follows a request through logs and traces, and what must never be logged.
    sections: [Logs, Metrics, Traces, Alerts]
    aliases: [observability, monitoring, monitoring and alerting, logging and monitoring]

  - id: dead_letter_handling
    title: Dead Letter Handling
    priority: P1
    rationale: Work that fails for good either blocks everything behind it or lands in a queue that nobody reads until its messages have expired.
    prompt_snippet: Say what is stored with a permanently failed message, who is alerted, and how it is replayed or discarded once the cause is known.
    sections: [When a message is given up, What is kept with it, Alerts and owner, Replay and discard]
    aliases: [dead letter queue, dead letters, DLQ]

  - id: backup_restore_plan
    title: Backup and Restore Plan
    priority: P0
    rationale: The first attempt at a restore comes on the day the data is gone, and finds the backups empty or deleted by the same credentials.
    prompt_snippet: State what is backed up, how often and under which separate account, with the date and duration of the last restore that worked.
    sections: [What is backed up, Schedule and location, Restoring, Last rehearsal]
    aliases: [backup and restore, backups, backup strategy]

  - id: slo
    title: Service Level Objectives
    priority: P1
    rationale: With no agreed target, every blip wakes someone and no amount of downtime is ever reason enough to pause features.
    prompt_snippet: Set a measured target and window for each thing that users rely on, and say what changes when the error budget is spent.
    sections: [Indicators, Targets, Error budget, Alerts on burn rate]
    aliases: [SLO, SLA, service levels]

  - id: capacity_plan
    title: Capacity Plan
    priority: P2
    rationale: The servers scale on their own, but the connection limit or cloud quota behind them takes days to raise and is found at the yearly peak.
    prompt_snippet: Name the resource that runs out first, the load at which it does with one zone lost, and the lead time to get more.
    sections: [Current and expected load, Bottlenecks, Headroom, Lead times]
    aliases: [capacity planning, scaling plan]

  - id: disaster_recovery_plan
    title: Disaster Recovery Plan
    priority: P1
    rationale: The business assumes an hour, rebuilding takes three days, and the instructions were hosted in the region that is down.
    prompt_snippet: Agree how much time and data may be lost, list the order in which services come back, and keep a copy where the disaster cannot reach.
    sections: [Scenarios, Recovery time and point, Order of recovery, Drills]
    aliases: [disaster recovery, business continuity, DR plan]

  - id: self_hosting_guide
    title: Self-Hosting Guide
    priority: P0
    rationale: Customers put the demonstration setup into production, with its default password and a database that disappears with the container.
    prompt_snippet: Give sizing, required services, the secrets to change and the folders to back up, and how to gather diagnostics for a system you cannot see.
    sections: [Requirements, Installing, Hardening, Data to back up, Diagnostics]
    aliases: [self-hosting, self-hosted, on-premises, deployment guide]

  - id: crash_reporting_plan
    title: Crash Reporting Plan
    priority: P1
    rationale: Crashes show up as one-star reviews, or as raw addresses from a build whose symbols were thrown away.
    prompt_snippet: Confirm that each release uploads its symbols, that reports are scrubbed of personal data, and that a set crash rate halts a rollout.
    sections: [Capture, Symbols, Scrubbing, Thresholds and triage]
    aliases: [crash reporting, crash reports]

  - id: device_provisioning_spec
    title: Device Provisioning Spec
    priority: P0
    rationale: The manual steps that enrolled ten prototypes do not work for ten thousand, and extra units run off by the factory enrol as genuine.
    prompt_snippet: Follow a unit from the production line to its first connection, with who loads its credentials and how a duplicate is refused.
    sections: [At the factory, First connection, Assigning an owner, Failed and duplicate units]
    aliases: [device provisioning, provisioning, device onboarding]

  - id: fleet_monitoring_plan
    title: Fleet Monitoring Plan
    priority: P1
    rationale: A dead device sends no error, so a bad batch goes quiet one unit at a time and looks like customers switching off.
    prompt_snippet: Say how long a silence counts as a fault, and break health down by firmware version, hardware batch and network.
    sections: [Health signals, Silent devices, Cohorts, Remote diagnosis]
    aliases: [fleet monitoring, fleet management, device health]

  - id: freshness_sla
    title: Data Freshness Commitments
    priority: P1
    rationale: A job that never started raises no failure, and the morning's decisions are made on the day before yesterday.
    prompt_snippet: Promise a ready-by time for each dataset, alert on the age of the data rather than on the job, and show readers when it is stale.
    sections: [Deadlines by dataset, Measuring age, Telling consumers]
    aliases: [data freshness, data SLA, freshness]

  - id: orchestration_schedule
    title: Job Schedule and Dependencies
    priority: P1
    rationale: One job starts at three because the other usually ends by two, until the night it runs long or the clocks change.
    prompt_snippet: Make each job wait for its inputs rather than the clock, and state its time zone and what happens when runs overlap or are missed.
    sections: [Jobs and triggers, Dependencies, Time zones, Overlapping and missed runs]
    aliases: [orchestration, job schedule, DAGs]

  - id: backfill_procedure
    title: Backfill Procedure
    priority: P1
    rationale: Reprocessing last year starves today's run, applies today's prices to old orders and sends every notification again.
    prompt_snippet: Give the command for a date range, the side effects to switch off, the limit on parallel runs and the comparison made before publishing.
    sections: [Choosing the range, Side effects, Running, Checking and publishing]
    aliases: [backfill, backfilling, reprocessing]

  - id: cost_model
    title: Cost Model and Budget Alerts
    priority: P2
    rationale: With metered pricing, one refreshing dashboard or looping caller multiplies the bill, and the invoice is the first sign.
    prompt_snippet: Work out the cost of one unit of work and of a month at ten times the volume, and set an alert and a hard cap with an owner.
    sections: [Cost drivers, Unit cost, Forecast, Alerts and caps]
    aliases: [cost model, cost estimate, cost optimisation, cost management]

  - id: environment_matrix
    title: Environment Matrix
    priority: P1
    rationale: Staging is wired to a partner's live account, and a test run mails real customers.
    prompt_snippet: Tabulate the account, endpoints and kind of data for each environment, and the ways each sandbox differs from the real service.
    sections: [Environments, Endpoints and accounts, Test data, Differences from production]
    aliases: [environments, deployment environments]

  - id: infrastructure_as_code_guide
    title: Infrastructure as Code Guide
    priority: P1
    rationale: An emergency fix made in the console is reverted by the next apply, and a harmless-looking rename replaces the database.
    prompt_snippet: Say where state is kept and locked, who reads a plan before it is applied, how drift is found and which resources are protected from deletion.
    sections: [Layout and state, Plan and apply, Drift, Protected resources]
    aliases: [infrastructure as code, infrastructure, IaC, Terraform]

  - id: resource_tagging_standard
    title: Resource Naming and Tagging Standard
    priority: P2
    rationale: A third of the bill belongs to resources that nobody claims and nobody dares delete.
    prompt_snippet: Require an owner, environment and service tag with fixed values, and name the check that refuses a resource without them.
    sections: [Names, Required tags, Enforcement]
    aliases: [tagging strategy, resource tagging, resource naming]
