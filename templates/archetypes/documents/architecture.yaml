version: 1
category: architecture
documents:
  - id: architecture_overview
    title: Architecture Overview
    priority: P0
    rationale: Newcomers and agents infer the design from the nearest file, put logic in the wrong place, and undo decisions whose reasons they never saw.
    prompt_snippet: Name each component, what it owns and what it may call, follow one request through them, and record why the main choices were made.
    sections: [Context, Components, A request from end to end, Decisions and trade-offs]
    aliases: [architecture, system design, system architecture, software architecture, technical architecture]

  - id: job_queue_spec
    title: Job Queue Spec
    priority: P1
    rationale: A large export shares a queue with password-reset mail and holds it up for an hour, and adding workers only exhausts the database.
    prompt_snippet: For each job, give its queue, payload, timeout and concurrency limit, and say what a deploy does to one that is half done.
    sections: [Queues and priorities, Jobs and payloads, Workers and concurrency, Shutdown]
    aliases: [job queue, background jobs, task queue, async jobs]

  - id: retry_backoff_policy
    title: Retry and Backoff Policy
    priority: P1
    rationale: Every layer retries at once and in step, so a brief fault becomes a flood that keeps the dependency from recovering.
    prompt_snippet: Say which errors are retried and by which single layer, with the attempt limit, the exponential delay, the jitter and the overall deadline.
    sections: [Errors worth retrying, Attempts and deadlines, Backoff and jitter, Operations that must not repeat]
    aliases: [retry policy, retry strategy, retries, backoff]

  - id: delivery_guarantees
    title: Delivery and Ordering Guarantees
    priority: P0
    rationale: Consumers assume each message comes once and in order, and the first rebalance double-counts some and applies others backwards.
    prompt_snippet: State when offsets are committed, which key keeps order, how duplicates are recognised, and how a database write and its event stay together.
    sections: [Guarantee for each stream, Ordering keys, Duplicates, Publishing with a transaction]
    aliases: [delivery guarantees, delivery semantics, message ordering]

  - id: idempotency_spec
    title: Idempotency Spec
    priority: P0
    rationale: A request times out after it has taken effect, the sender tries again, and there are now two orders.
    prompt_snippet: For every write, name the key that identifies a repeat, how long it is remembered, and what happens when two copies arrive together.
    sections: [Keys, Storage and expiry, Concurrent repeats, Same key with different content]
    aliases: [idempotency, idempotency keys]

  - id: caching_strategy
    title: Caching Strategy
    priority: P1
    rationale: A key that omits the user serves one person's data to another, and a cold cache sends the database a load that it has never carried.
    prompt_snippet: List each cached value with its full key, its lifetime and what invalidates it, and say whether the service survives losing the cache.
    sections: [What is cached, Keys, Invalidation, Cold starts and stampedes]
    aliases: [caching, cache design, cache invalidation]

  - id: service_worker_caching
    title: Service Worker Caching Plan
    priority: P0
    rationale: A faulty service worker keeps serving the old application from users' own browsers, where rolling back the server does not reach.
    prompt_snippet: Assign a cache strategy to each kind of request, describe how a new worker takes over, and keep a tested way to unregister a bad one.
    sections: [Strategy by route, Updating the worker, Clearing at sign-out, Emergency removal]
    aliases: [service worker]

  - id: reconnection_spec
    title: Reconnection and Resume Spec
    priority: P1
    rationale: A socket dies silently when a laptop sleeps, and the page goes on showing old data as if it were live.
    prompt_snippet: Explain how a dead connection is noticed, how missed messages are replayed or the state refetched, and what is shown meanwhile.
    sections: [Heartbeats, Reconnect delays, Catching up, Showing staleness]
    aliases: [reconnection, connection recovery]

  - id: connection_scaling_plan
    title: Connection Scaling Plan
    priority: P2
    rationale: Broadcasts work until a second server is added, and then reach only the half of the room connected to the same one.
    prompt_snippet: Show how a message crosses servers, how many connections each holds, and how slow clients and deploys are kept from swamping the rest.
    sections: [Fan-out between servers, Connection limits, Slow clients, Draining for a deploy]
    aliases: [websocket scaling, scaling websockets]

  - id: sync_conflict_resolution
    title: Sync and Conflict Resolution
    priority: P0
    rationale: Two sides edit one record, the later clock silently wins, and deleted items return from whichever side was offline.
    prompt_snippet: Give the merge rule for each kind of record, including an edit against a delete, and show that a synced change is not echoed back for ever.
    sections: [Detecting change, Merge rules, Deletions, Conflicts that a person must settle]
    aliases: [sync design, sync protocol, data sync, sync conflicts]

  - id: tenant_isolation_design
    title: Tenant Isolation Design
    priority: P0
    rationale: One query without its tenant filter shows a customer a competitor's records.
    prompt_snippet: Show where the tenant is established and what enforces it in queries, caches, files, search and background jobs, with a test that tries to cross over.
    sections: [Isolation model, Carrying the tenant, Shared stores, Staff access, Tests of isolation]
    aliases: [tenant isolation, multi-tenancy, multitenancy]

  - id: os_integration_spec
    title: Operating System Integration Spec
    priority: P2
    rationale: Double-clicking a second file starts a second copy that fights the first for its data, and the tray icon never appears on some desktops.
    prompt_snippet: List file associations, URL schemes, tray and start-at-login behaviour for each platform, and what a second launch does.
    sections: [File types and URL schemes, Second launches, Tray and notifications, Start at login]
    aliases: [OS integration, desktop integration, file associations]

  - id: background_work_budget
    title: Background Work and Battery Budget
    priority: P1
    rationale: The system suspends work that ran happily on a developer's charging phone, or names the app as the reason for a flat battery.
    prompt_snippet: List each background task with the platform mechanism that it uses, its measured drain, and what happens when it is delayed by hours.
    sections: [Background tasks, Platform limits, Measured drain, When work is deferred]
    aliases: [background work, background execution, battery usage]

  - id: firmware_architecture
    title: Firmware Architecture
    priority: P0
    rationale: Register access spreads through the application, so nothing can be tested off the board and a change of chip is a rewrite.
    prompt_snippet: Draw the line between drivers, hardware abstraction and application, and give the start-up order and the device's operating modes.
    sections: [Layers, Start-up sequence, Operating modes, What runs on a host]
    aliases: [architecture, firmware design]

  - id: task_scheduling_design
    title: Task and Priority Design
    priority: P0
    rationale: Priorities chosen by feel let a logging task hold a lock that the control loop needs, a stall that shows once a week and never under a debugger.
    prompt_snippet: Tabulate each task's period, priority and stack, and for each shared resource its lock, the lock order and the guard against priority inversion.
    sections: [Tasks and priorities, Shared resources, Queues between tasks, Stack sizes]
    aliases: [task scheduling, RTOS tasks, threading model]

  - id: fault_handling_spec
    title: Watchdog and Fault Handling Spec
    priority: P0
    rationale: The firmware hangs with a heater on while a timer interrupt keeps feeding the watchdog, and after the power is pulled there is no trace of why.
    prompt_snippet: Define the safe state of every output, what must be healthy before the watchdog is fed, and which fault record survives a reset.
    sections: [Safe states, Watchdog, Brown-out and hard faults, Fault records, Repeated resets]
    aliases: [fault handling, watchdog]

  - id: bootloader_spec
    title: Bootloader Spec
    priority: P0
    rationale: The bootloader is the one part that usually cannot be replaced in the field, so a mistake in its image format or recovery path is permanent.
    prompt_snippet: Fix the image header and slot layout, how an image is judged fit to run, and how a unit with no valid image is recovered.
    sections: [Flash slots, Image format, Choosing an image, Recovery mode]
    aliases: [bootloader, boot process]

  - id: device_shadow_spec
    title: Desired and Reported State Spec
    priority: P1
    rationale: The app shows a valve as closed because it asked for that, while the device was asleep and never heard.
    prompt_snippet: Keep what was asked for apart from what the device confirmed, and say which wins when someone changes it by hand in between.
    sections: [State document, Versions and ordering, Local changes, Showing pending state]
    aliases: [device shadow, device twin]

  - id: edge_processing_spec
    title: Edge Processing Spec
    priority: P1
    rationale: Gateways average away the spike that the cloud needed to see, or wait on the cloud for a decision that had to be made in a second.
    prompt_snippet: Say which decisions and filters run on site, what raw data is discarded, and how those rules are versioned and delivered.
    sections: [What runs where, Filtering and aggregation, Resource limits, Delivering rules]
    aliases: [edge computing, edge gateway]

  - id: store_and_forward_spec
    title: Store-and-Forward Spec
    priority: P1
    rationale: An outage either leaves a hole in the record or ends with the whole fleet uploading its backlog in the same minute.
    prompt_snippet: Size the buffer for the longest expected outage, say what is dropped when it fills, and pace the catch-up behind live readings.
    sections: [Buffer size, When it is full, Catching up, Flash wear]
    aliases: [store and forward, offline buffering]

  - id: pipeline_design
    title: Pipeline Design
    priority: P0
    rationale: Nobody knows which steps are safe to run twice, so every failure is mended by hand and some of the mends load the same rows again.
    prompt_snippet: Draw the stages from source to consumer, with what each reads and writes and whether running it again gives the same result.
    sections: [Stages, Inputs and outputs, Rerunning a stage, Volumes]
    aliases: [architecture, pipeline architecture, data flow, ETL design]

  - id: stream_state_recovery
    title: Checkpoint and Replay Plan
    priority: P1
    rationale: A new version cannot read the old checkpoint, and the topic no longer holds enough history to rebuild the state.
    prompt_snippet: Compare the time needed to rebuild state with the source's retention, and list the code changes that invalidate a checkpoint.
    sections: [State and its size, Checkpoints, Upgrading a job, Replaying from the source]
    aliases: [checkpointing, stream recovery]

  - id: cdc_design
    title: Change Data Capture Design
    priority: P0
    rationale: A stalled connector makes the source database keep its log until the disk fills, so the reporting copy takes down production.
    prompt_snippet: Describe the hand-over from snapshot to log, how deletes and column changes travel, and the alarm and cap on retained log.
    sections: [Captured tables, First snapshot, Deletes and schema changes, Protecting the source]
    aliases: [change data capture, CDC]

  - id: engine_architecture
    title: Technical Design Document
    priority: P0
    rationale: Gameplay gets tied to the frame rate and to one scene's objects, and saving, replays or a second player then need it all rewritten.
    prompt_snippet: Pin the engine version, and set out the update order, the fixed time step, who owns game state and how scenes load.
    sections: [Engine and libraries, Game loop, Game state, Scenes and loading]
    aliases: [architecture, engine architecture, technical design]

  - id: netcode_design
    title: Netcode Design
    priority: P0
    rationale: Play that feels fine on the office network rubber-bands at 120 ms, and who has authority cannot be changed once the mechanics assume it.
    prompt_snippet: Choose the authority model and tick rate, say what is predicted and how it is corrected, and give the latency and loss at which it must stay playable.
    sections: [Authority, Replication and bandwidth, Prediction and lag compensation, Disconnects]
    aliases: [netcode, multiplayer architecture, network model]

  - id: integration_overview
    title: Integration Overview
    priority: P0
    rationale: When records stop arriving, each team sees its own end working, and no one can say what lies between or whom to call.
    prompt_snippet: List every connected system with the direction, trigger, volume and owner of each flow, and what the business loses while it is down.
    sections: [Systems, Flows, Owners and contacts, Effect of an outage]
    aliases: [architecture, integration architecture, integration design]

  - id: serverless_limits_spec
    title: Function Limits and Concurrency Spec
    priority: P1
    rationale: Functions scale out faster than the database behind them, and one that writes to its own trigger runs up a bill overnight.
    prompt_snippet: Set each function's timeout, memory and concurrency cap from what it calls, and check that no function can trigger itself.
    sections: [Functions and triggers, Timeouts and payload sizes, Concurrency caps, Cold starts]
    aliases: [lambda limits, serverless limits, function concurrency]

  - id: multi_region_design
    title: Multi-Region Design
    priority: P0
    rationale: The standby region turns out to depend on the failed one for DNS, secrets or deploys, or both accept writes and diverge.
    prompt_snippet: Say where writes go, how far replicas lag, who declares a failover, and which services still exist in only one region.
    sections: [Regions and routing, Replication, Failover and return, Single-region dependencies]
    aliases: [multi-region, regional failover]

  - id: network_topology
    title: Network Topology
    priority: P1
    rationale: Two networks given the same address range cannot later be peered, and an unrecorded change of outbound address breaks a partner's allow-list.
    prompt_snippet: Record address ranges, routes, private endpoints and DNS zones, and every fixed address that an outside party relies on.
    sections: [Address plan, Routes and peering, Ingress and egress, DNS]
    aliases: [network architecture, network diagram, VPC design]
