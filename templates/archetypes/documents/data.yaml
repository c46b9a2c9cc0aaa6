version: 1
category: data
documents:
  - id: data_model
    title: Data Model
    priority: P1
    rationale: Rules such as "one active plan per account" live in one code path, the next path ignores them, and the bad rows outlast the bug.
    prompt_snippet: List the entities, their relations and the rules that must always hold, and say for each rule whether the database or the code enforces it.
    sections: [Entities, Relations, Invariants, Deletion]
    aliases: [database schema, database design, domain model, entity relationship diagram, ERD]

  - id: database_migration_policy
    title: Database Migration Policy
    priority: P1
    rationale: A migration that took a second on a laptop locks the largest production table, or drops a column that the running version still reads.
    prompt_snippet: Require each change to work with the previous release, and say how large tables are altered and how a failed migration is undone.
    sections: [Writing a migration, Order against deploys, Large tables, Undoing]
    aliases: [database migrations, schema migrations, migrations]

  - id: local_storage_migration
    title: On-Device Data Migration Plan
    priority: P1
    rationale: Someone who skipped six versions updates, crashes at every launch, and can recover only by deleting data that was never synced.
    prompt_snippet: Test the upgrade from every released schema, and say what happens to unsent changes when a migration fails midway.
    sections: [Stores and versions, Upgrade paths, Failure midway, Test data from old releases]
    aliases: [local database migration, storage migration]

  - id: schema_evolution_policy
    title: Schema Evolution Policy
    priority: P1
    rationale: Stored messages keep their old shape, so a new required field breaks the first consumer that replays last month.
    prompt_snippet: Choose the compatibility mode, the check that enforces it, whether producers or consumers deploy first, and the route for a breaking change.
    sections: [Compatibility mode, Allowed changes, Deploy order, Breaking changes]
    aliases: [schema evolution, schema compatibility, schema versioning]

  - id: ledger_reconciliation
    title: Ledger and Reconciliation Procedure
    priority: P1
    rationale: Fees, disputes and missed webhooks pull your records away from the provider's, and the gap is found at year end with no way to explain it.
    prompt_snippet: Record money as entries that are never edited, match them against each payout report, and name who clears the differences.
    sections: [Ledger entries, Matching against payouts, Differences, Closing a period]
    aliases: [ledger design, payment reconciliation]

  - id: tracking_plan
    title: Analytics Tracking Plan
    priority: P1
    rationale: The same action is logged under three names, one of them with an email address in it, and last quarter's missing event cannot be collected now.
    prompt_snippet: List each event with the question that it answers, the exact moment it fires and its properties, and check that none identifies a person needlessly.
    sections: [Questions to answer, Naming, Events and properties, Identity]
    aliases: [tracking plan, analytics events, event taxonomy, telemetry events]

  - id: sensor_data_schema
    title: Sensor Data Schema
    priority: P0
    rationale: A disconnected probe reports zero, which is stored as a real temperature beside readings in two different units.
    prompt_snippet: Give each measurement its unit, range, resolution and sampling rate, and a way to say "no reading" that is not a number.
    sections: [Measurements and units, Sampling, Quality flags, Device metadata]
    aliases: [telemetry schema, sensor data, telemetry format]

  - id: time_sync_spec
    title: Time Synchronisation Spec
    priority: P1
    rationale: After a power cut the device believes it is 1970, rejects the server's certificate as not yet valid, and files its readings decades ago.
    prompt_snippet: Say where time comes from before the first secure connection, how much drift is tolerated, and how readings taken with an unset clock are marked.
    sections: [Time sources, At boot, Drift and jumps, Device time and arrival time]
    aliases: [time sync, clock synchronisation, time synchronisation]

  - id: source_inventory
    title: Data Source Inventory
    priority: P0
    rationale: A feed turns out to be a spreadsheet exported by someone who has left, under terms that nobody can find.
    prompt_snippet: For each source, note the owner, the means of access, when it updates, its known quirks and what its terms allow.
    sections: [Sources and owners, Access, Update times, Terms of use]
    aliases: [data sources, source systems]

  - id: data_dictionary
    title: Data Dictionary
    priority: P1
    rationale: Analysts choose between amount, amount_net and total by name alone, and publish the wrong one with confidence.
    prompt_snippet: Say what one row of each table is, and for every column its meaning, its unit and what a null stands for.
    sections: [Tables, Columns, Code lists]
    aliases: [data catalogue, codebook, column descriptions]

  - id: late_data_policy
    title: Windowing and Late Data Policy
    priority: P1
    rationale: Events from phones that were offline arrive after their hour has closed and are dropped, so the live totals never match the nightly ones.
    prompt_snippet: Choose event or processing time, set the watermark from measured delays, and say whether late events correct a published result.
    sections: [Time and windows, Watermarks, Late events, Idle partitions]
    aliases: [late data, late arriving data, watermarks]

  - id: dimensional_model
    title: Warehouse Model
    priority: P1
    rationale: Joining tables of different grain multiplies revenue, and overwriting a customer's region rewrites last year's sales by region.
    prompt_snippet: Declare the grain of every fact table, the safe joins, and which dimensions keep their history.
    sections: [Layers, Facts and grain, Dimensions and history, Safe joins]
    aliases: [dimensional model, star schema, data model, data marts]

  - id: partitioning_compaction_plan
    title: Partitioning and Compaction Plan
    priority: P2
    rationale: Millions of tiny files make planning a query slower than running it, and rows thought deleted survive in old snapshots.
    prompt_snippet: Derive partition keys from the common filters, and schedule compaction and snapshot expiry so that they cannot remove files still being read.
    sections: [Partition keys, File sizes, Compaction, Snapshot expiry]
    aliases: [partitioning, table maintenance, compaction]

  - id: data_lineage
    title: Data Lineage
    priority: P1
    rationale: After a bad load, nobody can list the reports that used it, so some go on showing the wrong figures.
    prompt_snippet: Pick a figure on a dashboard and trace it to its source columns, then pick a source column and list all that it feeds.
    sections: [How lineage is captured, Critical paths, Untracked steps]
    aliases: [lineage]

  - id: system_of_record_map
    title: System of Record Map
    priority: P0
    rationale: Sales corrects an address in one system, billing's older copy overwrites it that night, and both teams stop trusting the sync.
    prompt_snippet: Name one owning system for each shared field, and say what becomes of an edit made anywhere else.
    sections: [Owner of each field, Edits elsewhere, Creating and merging records]
    aliases: [system of record, data ownership]

  - id: sync_reconciliation
    title: Sync Reconciliation Procedure
    priority: P2
    rationale: Each dropped update is too small to notice, and after a year the two systems disagree on thousands of records.
    prompt_snippet: Schedule a full comparison that does not rely on the sync's own log, and say which differences are repaired automatically.
    sections: [What is compared, Tolerances, Repair, Reporting]
    aliases: [data reconciliation, sync reconciliation]
