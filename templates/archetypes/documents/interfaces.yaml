version: 1
category: interfaces
documents:
  - id: api_contract
    title: API Contract
    priority: P0
    rationale: Clients are written against whatever the server returned that day, so renaming a field or returning a null breaks callers that nobody knew about.
    prompt_snippet: Compare the routes in the code with the contract, and confirm that each has its request, response, errors, authentication and paging written down.
    sections: [Conventions, Endpoints, Errors, Paging and filtering, Compatibility]
    aliases: [API, API reference, API endpoints, REST API, HTTP API, OpenAPI]
    files: ['**/{openapi,swagger}*.{yaml,yml,json}', '**/*.{openapi,swagger}.{yaml,yml,json}', '**/{openapi,swagger}/*.{yaml,yml,json}', '**/schema.{graphql,gql,graphqls}', '**/*{service,api}.proto']

  - id: api_versioning_policy
    title: API Versioning and Deprecation Policy
    priority: P1
    rationale: With no agreed meaning of "breaking", the team either surprises its customers or is afraid ever to remove anything.
    prompt_snippet: Define which changes need a new version, how long an old one lives, and how its remaining callers are found and told.
    sections: [What counts as breaking, Selecting a version, Notice and sunset, Finding remaining callers]
    aliases: [API versioning, deprecation policy, versioning policy]

  - id: error_catalog
    title: Error Catalogue
    priority: P2
    rationale: Callers match on the wording of messages because there are no stable codes, and mending a typo breaks them.
    prompt_snippet: Give every error a permanent code, its status, its cause, whether to retry and what the caller should change.
    sections: [Error shape, Codes, Which to retry]
    aliases: [error codes, error reference, API errors]

  - id: developer_onboarding_guide
    title: API Quick Start
    priority: P2
    rationale: A reference lists every call but not which comes first, so each new customer's integration begins with a support ticket.
    prompt_snippet: Take a stranger from no account to one successful sandbox call, using only commands that can be pasted.
    sections: [Getting a key, First request, Sandbox data, Going live]
    aliases: [quick start, quickstart, integration guide]

  - id: rate_limit_policy
    title: Rate Limit Policy
    priority: P1
    rationale: Limits keyed on address block a whole office at once, and clients that are not told when to return retry immediately.
    prompt_snippet: Give each limit's key, rate and burst, the headers sent with a 429, and whether requests pass when the counter store is down.
    sections: [Limits and keys, Response headers, Exemptions, When the store is down]
    aliases: [rate limits, rate limiting, throttling]

  - id: webhook_delivery_spec
    title: Outgoing Webhook Spec
    priority: P1
    rationale: Receivers cannot tell real calls from forged ones, and a customer-supplied URL lets anyone make your servers call your internal network.
    prompt_snippet: Specify the signature and its timestamp, the retry schedule, which destinations are refused and when a failing endpoint is switched off.
    sections: [Events and payloads, Signing, Retries and redelivery, Allowed destinations]
    aliases: [webhooks, webhook delivery]

  - id: webhook_receiver_spec
    title: Incoming Webhook Spec
    priority: P0
    rationale: The handler trusts anyone who knows the URL and does its work before answering, so the sender times out, repeats and finally disables it.
    prompt_snippet: Verify the signature over the raw body, store the event before acknowledging it, and say how late, repeated and missed events are dealt with.
    sections: [Verifying the sender, Acknowledging, Order and repeats, Recovering missed events]
    aliases: [webhooks, webhook handling, receiving webhooks]

  - id: event_catalog
    title: Event Catalogue
    priority: P0
    rationale: Producers cannot see who listens, so an event is changed or dropped and another team's process just stops.
    prompt_snippet: List each event with its meaning, schema, topic, one owning producer and every known consumer.
    sections: [Naming and envelope, Events, Producers and consumers]
    aliases: [domain events, event schemas, AsyncAPI]
    files: ['**/asyncapi*.{yaml,yml,json}']

  - id: realtime_protocol_spec
    title: Realtime Protocol Spec
    priority: P0
    rationale: Socket messages escape the review that routes get, so any signed-in client can join any channel and tabs left open choke on new message types.
    prompt_snippet: Define each message in both directions, who may subscribe to each channel, and what a client does with a type it does not know.
    sections: [Transport and handshake, Messages, Channels and access, Versioning]
    aliases: [websocket protocol, websocket API, websocket events, realtime]

  - id: payment_integration_spec
    title: Payment Integration Spec
    priority: P0
    rationale: Orders are marked paid when the browser comes back, so a closed tab takes money without delivering and a double click takes it twice.
    prompt_snippet: Chart a payment's states as driven by the provider's verified webhooks, with idempotency keys, bank challenges and amounts in minor units.
    sections: [Provider and methods, Payment states, Webhooks, Duplicate protection, Currencies and rounding]
    aliases: [payments, payment flow, Stripe integration, billing integration]

  - id: in_app_purchase_spec
    title: In-App Purchase Spec
    priority: P0
    rationale: A purchase interrupted by a crash is charged but never granted, while a forged receipt is granted but never charged.
    prompt_snippet: Map store products to entitlements, validate receipts away from the client, and cover pending, restored and refunded purchases.
    sections: [Products and entitlements, Receipt validation, Interrupted purchases, Restoring and revoking]
    aliases: [in-app purchases, IAP]

  - id: deep_link_spec
    title: Deep Link Spec
    priority: P1
    rationale: Links in old mail outlive the screens they point to, and one opened while signed out forgets where it was going.
    prompt_snippet: List each link pattern and what it does when the app is missing, closed or signed out, treating its parameters as untrusted.
    sections: [Link patterns, Domain verification, Signed-out and not installed, Retired links]
    aliases: [deep links, deep linking, universal links]

  - id: command_reference
    title: Command Reference
    priority: P0
    rationale: Flags are named differently in each subcommand, and once scripts use them the inconsistency can never be removed.
    prompt_snippet: Compare the reference with the help output, and confirm that every command and flag has its default and one example that runs.
    sections: [Synopsis, Commands, Global options, Examples]
    aliases: [usage, commands, CLI, CLI reference, CLI usage, command line options, command line reference, user guide]
    files: ['*.1', '{man,doc,docs}/**/*.1', '{man,doc,docs}/**/*.1.{md,in,adoc,scd,ronn}']

  - id: output_contract
    title: Exit Codes and Output Contract
    priority: P0
    rationale: A failure that exits 0 lets a pipeline carry on, and a progress line on stdout corrupts the JSON that the next program reads.
    prompt_snippet: Say what each exit code means, what goes to stdout and what to stderr, and which output scripts may rely on between versions.
    sections: [Exit codes, Stdout and stderr, Machine-readable output, What is stable]
    aliases: [exit codes, exit status, return codes]

  - id: configuration_reference
    title: Configuration Reference
    priority: P1
    rationale: A setting seems to be ignored because a file or variable that the user has forgotten overrides it.
    prompt_snippet: List every setting with its type and default, the places searched, and the order in which flags, environment and files win.
    sections: [Where settings are read from, Precedence, Settings, Unknown and invalid values]
    aliases: [configuration, config, configuration file, config file, environment variables]

  - id: non_interactive_mode
    title: Non-Interactive Use Spec
    priority: P1
    rationale: A prompt that nobody can answer hangs a CI job until its timeout, or is taken as a yes to something destructive.
    prompt_snippet: Give every prompt a flag that answers it, and confirm that with no terminal the tool fails at once and names that flag.
    sections: [Detecting a terminal, Flags for each prompt, Destructive actions]
    aliases: [non-interactive, headless mode, CI usage]

  - id: shell_completion_spec
    title: Shell Completion Spec
    priority: P2
    rationale: Completion scripts kept by hand offer flags that no longer exist, and one that calls the network freezes the shell on every Tab.
    prompt_snippet: Name the shells supported, how scripts are generated from the command definitions and installed, and the time allowed for a dynamic suggestion.
    sections: [Shells, Installing, Dynamic suggestions]
    aliases: [shell completion, tab completion, completions, autocompletion]

  - id: plugin_api_spec
    title: Plugin API Spec
    priority: P0
    rationale: Plugin authors reach into whatever they can import, and from then on every refactoring breaks somebody's extension.
    prompt_snippet: Mark the supported surface, the order of hooks, how compatibility is declared and what the host does when a plugin throws.
    sections: [Discovery and loading, Hooks, Compatibility, Failing plugins]
    aliases: [plugin API, extension API, writing plugins, plugin development, plugin system]

  - id: file_format_spec
    title: File Format Spec
    priority: P0
    rationale: Users keep files far longer than the code that wrote them, and an older version that opens a newer file drops what it does not understand.
    prompt_snippet: Describe the layout and its version marker, what readers do with unknown fields, and keep a sample from every released version.
    sections: [Layout, Versions, Unknown content, Damaged files]
    aliases: [file format]

  - id: bus_protocol_spec
    title: Bus Protocol Spec
    priority: P0
    rationale: Two nodes disagree on byte order or scaling and exchange values that look plausible and are wrong.
    prompt_snippet: Give each frame's identifier, fields, units, byte order and period, and what a receiver does when it stops arriving.
    sections: [Physical layer, Frames and signals, Timing and bus load, Errors and timeouts]
    aliases: [serial protocol, CAN messages, Modbus registers, communication protocol]
    files: ['**/*.dbc']

  - id: device_protocol_spec
    title: Device-to-Cloud Protocol Spec
    priority: P0
    rationale: Units sit in warehouses for a year and then connect with their first firmware, which the server must still understand.
    prompt_snippet: Define topics, payloads, delivery level and keep-alive, with a version in every message and a rule for which topics a device may touch.
    sections: [Transport, Topics and payloads, Delivery and keep-alive, Old firmware]
    aliases: [device protocol, MQTT topics, MQTT API]

  - id: remote_command_spec
    title: Remote Command Spec
    priority: P1
    rationale: An unlock command queued while the device was offline is carried out hours later, with nobody there.
    prompt_snippet: Give each command an expiry, an acknowledgement and the role that may send it, and cap how many devices one action can reach.
    sections: [Commands, Expiry and acknowledgement, Who may send, Bulk commands]
    aliases: [remote commands, device commands]

  - id: local_control_spec
    title: Local Discovery and Control Spec
    priority: P0
    rationale: With no cloud account in the way, anything on the same network can operate the device, and a new DHCP lease makes it vanish from the app.
    prompt_snippet: Describe how the device is found, how a controller is authorised without a server, and how it gets time and updates with no internet.
    sections: [Discovery, Local authentication, Control interface, Time and updates]
    aliases: [local control, local API, device discovery]

  - id: data_contracts
    title: Data Contracts
    priority: P0
    rationale: An upstream team changes cents to dollars in a column they think is private, and every job succeeds with the wrong totals.
    prompt_snippet: For each dataset crossing a team boundary, record the schema, the meaning and units, the owner and the notice owed before a change.
    sections: [Datasets and owners, Schemas and meaning, Notice of change, Enforcement]
    files: ['**/datacontract.{yaml,yml}', '**/*.odcs.{yaml,yml}']

  - id: data_export_spec
    title: Outbound Data Feed Spec
    priority: P1
    rationale: A recipient picks up a half-written file, or an empty run is taken to mean that every customer was deleted.
    prompt_snippet: State the format, whether each delivery is full or incremental, what marks it complete, and the size change that halts it.
    sections: [Recipients, Format, Marking completion, Corrections]
    aliases: [data feeds, data exports, reverse ETL]

  - id: modding_guide
    title: Modding Guide
    priority: P2
    rationale: Modders patch internals because nothing else is offered, each update breaks their work, and the crash reports come to you.
    prompt_snippet: Say what mods may change, their package format and load order, and what happens to a save whose mod has been removed.
    sections: [What can be modded, Packaging, Load order, Saves and multiplayer]
    aliases: [modding, mod API]

  - id: field_mapping_spec
    title: Field Mapping Spec
    priority: P0
    rationale: Both systems have a field called status with different values, and text that is too long for the target is cut without a word.
    prompt_snippet: Map each source field to its target with the conversion, the difference between empty and absent, and the fate of values that do not fit.
    sections: [Matching records, Fields, Value conversions, Rejected records]
    aliases: [field mapping, data mapping, source to target mapping]

  - id: polling_cursor_spec
    title: Incremental Fetch Spec
    priority: P1
    rationale: Asking for everything changed since the last run misses rows that committed late, and never sees deletions at all.
    prompt_snippet: Name the cursor and its overlap, save it only after the page is stored, and say how deletions are discovered.
    sections: [Cursor, Paging, Deletions, Full refresh]
    aliases: [incremental sync, polling strategy]

  - id: vendor_quota_budget
    title: Vendor API Quota Budget
    priority: P1
    rationale: A first import spends the day's allowance by mid-morning, and every other tool on the customer's account stops with it.
    prompt_snippet: Set expected calls against each vendor limit, keep a reserve for interactive work, and say what slows down first.
    sections: [Vendor limits, Expected use, Priorities, When throttled]
    aliases: [API quotas, API limits, rate limits]
