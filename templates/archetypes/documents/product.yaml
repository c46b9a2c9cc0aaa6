version: 1
category: product
documents:
  - id: prd
    title: Product Requirements Document
    priority: P0
    rationale: Each person builds the product they imagine, and scope grows because nothing says who it is for or what was left out on purpose.
    prompt_snippet: Check that every requirement serves a named kind of user, that success has a number, and that there is a list of things this product will not do.
    sections: [Problem, Users, Requirements, Measures of success, Out of scope]
    aliases: [PRD, product requirements, product spec, product brief]

  - id: system_requirements
    title: System Requirements Specification
    priority: P0
    rationale: A temperature range or response time discovered after the parts are chosen costs a board revision, not a patch.
    prompt_snippet: Give each requirement an ID, a limit with units and a way to verify it, and say whether hardware or firmware answers for it.
    sections: [Functions, Operating environment, Performance limits, Verification of each requirement]
    aliases: [SRS, system requirements spec, software requirements]

  - id: refund_policy
    title: Refund Policy
    priority: P1
    rationale: Support decides case by case, the code knows only full refunds, and customers who get no answer go to their bank, which adds a dispute fee.
    prompt_snippet: State who may refund what and for how long, how partial refunds and tax are handled, and what happens to access once the money is returned.
    sections: [Eligibility, Partial refunds and tax, Who approves, Effect on access, Chargebacks]
    aliases: [refunds, refunds and cancellations]

  - id: subscription_lifecycle
    title: Subscription Lifecycle
    priority: P1
    rationale: Trials, failed renewals and mid-term upgrades produce states that nobody coded, so paying users get locked out while lapsed ones keep everything.
    prompt_snippet: Draw every subscription state, the store or billing event that enters it, and what the user may do while in it.
    sections: [States and transitions, Trials, Failed renewals and grace, Plan changes, Cancellation]
    aliases: [subscription states, billing lifecycle]

  - id: metric_definitions
    title: Metric Definitions
    priority: P1
    rationale: Two dashboards show two numbers for "active users", and the meeting is spent on which is right instead of what to do.
    prompt_snippet: For each reported number, write the formula, the source table, the time zone, who is excluded and who may change the definition.
    sections: [Metrics and formulas, Exclusions, Time zones and windows, Owners]
    aliases: [KPI definitions, metrics glossary, metrics layer]

  - id: tenant_lifecycle
    title: Tenant Lifecycle
    priority: P1
    rationale: Creating a tenant gets automated and removing one does not, so former customers' data and scheduled jobs live on for years.
    prompt_snippet: List everything created for a new tenant, and show the step that suspends, exports and finally removes each of those things.
    sections: [Provisioning, Suspension, Export, Removal]
    aliases: [tenant onboarding, tenant offboarding, tenant provisioning]

  - id: usage_quotas
    title: Plans and Usage Quotas
    priority: P2
    rationale: The price list promises limits that the code does not count, and one customer's bulk import slows everybody else.
    prompt_snippet: Match each limit on the price list to the counter that enforces it, and say whether passing it warns, bills or blocks.
    sections: [Limits by plan, How usage is counted, At the limit, Exceptions]
    aliases: [quotas, usage limits, plan limits]

  - id: license_activation_spec
    title: Licence Activation Spec
    priority: P1
    rationale: A replaced laptop or an unreachable licence server locks out someone who has paid, usually on the day of their deadline.
    prompt_snippet: Describe how a key is bound to a machine, how long it works offline, and how the owner frees a seat without writing to support.
    sections: [Key format, Activation and seats, Offline grace, Transfer and revocation]
    aliases: [licence keys, product activation]

  - id: ad_placement_policy
    title: Ad Placement Policy
    priority: P1
    rationale: Adverts beside buttons earn accidental taps, which ad networks treat as invalid traffic and answer by suspending the account.
    prompt_snippet: List each placement with its format and frequency cap, the screens that never show adverts, and what is served when consent is refused.
    sections: [Placements, Frequency caps, Blocked categories, Without consent]
    aliases: [advertising policy, ad placements]

  - id: forced_upgrade_policy
    title: Minimum Version and Forced Upgrade Policy
    priority: P1
    rationale: Old installs keep calling the server for years, and a way to retire them cannot be added to a version that has already shipped.
    prompt_snippet: Confirm that the first release asks the server for a minimum version, and say when users are nudged, when they are blocked and what they see.
    sections: [Supported versions, Version check, Nudge and block, Users who cannot upgrade]
    aliases: [forced upgrade, force update, minimum app version]

  - id: device_end_of_life_plan
    title: Device End-of-Life Plan
    priority: P2
    rationale: Devices outlast the budget for their servers, and are left either useless or online with holes that nobody will patch.
    prompt_snippet: Give the date until which each model gets security fixes, what still works after the service closes, and how a retired unit is wiped.
    sections: [Support period, Notice to owners, What works afterwards, Wiping and disposal]
    aliases: [device end of life, device decommissioning]

  - id: ownership_transfer_spec
    title: Ownership Transfer and Factory Reset Spec
    priority: P1
    rationale: The previous owner of a second-hand device can still watch or control it, or the buyer cannot set it up at all.
    prompt_snippet: Show that a reset clears network secrets and personal data on the device and also ends every earlier account's access in the cloud.
    sections: [Reset on the device, Unlinking in the cloud, Claiming by a new owner, Stolen devices]
    aliases: [ownership transfer, factory reset]

  - id: milestone_plan
    title: Milestone Plan
    priority: P1
    rationale: With no agreed meaning for alpha or content complete, features are still arriving in the weeks that were meant for fixing them.
    prompt_snippet: Give each milestone a playable test that it passes or fails, and rank what will be cut first if the date slips.
    sections: [Milestones and exit tests, Dependencies between disciplines, Cut list]
    aliases: [milestones, production plan, production schedule]

  - id: live_ops_calendar
    title: Live Operations Calendar
    priority: P1
    rationale: Seasons are announced to players before anyone has counted back through art, translation and platform review, and the team crunches for every one.
    prompt_snippet: For each event, work back from its start to the content lock, and name who can switch it off if its rewards turn out to be exploitable.
    sections: [Seasons and events, Lead times, Switches and owners, Compensation for players]
    aliases: [live ops, liveops, season plan]

  - id: game_sunset_plan
    title: Service Sunset Plan
    priority: P2
    rationale: Currency is still on sale the week the servers close, and a game that people bought stops starting.
    prompt_snippet: Say how long before closure sales stop, what happens to unspent currency, and whether an offline mode or server files will be released.
    sections: [Notice period, Ending sales, Unspent balances, Play after closure]
    aliases: [sunset plan, end of service]

  - id: vendor_exit_plan
    title: Vendor Exit Plan
    priority: P2
    rationale: When a supplier triples its price or retires an API, the notice period is spent finding out what depends on it.
    prompt_snippet: Name what is tied to each vendor, how the data comes out, the nearest replacement and how long a move would take.
    sections: [What depends on the vendor, Getting data out, Replacements, Notice periods]
    aliases: [exit strategy, vendor lock-in]
