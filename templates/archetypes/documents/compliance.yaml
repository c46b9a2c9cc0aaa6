version: 1
category: compliance
documents:
  - id: gdpr_compliance_checklist
    title: GDPR Compliance Checklist
    priority: P1
    rationale: The regulation requires you to show that you comply, and a lawful basis chosen after the complaint arrives does not cover what was collected before.
    prompt_snippet: For each use of personal data, record the purpose, lawful basis, retention and any transfer abroad, and link to the evidence for each duty.
    sections: [Personal data and purposes, Lawful bases, Retention, International transfers, Breach reporting]
    aliases: [GDPR, GDPR compliance, GDPR checklist]

  - id: data_subject_request_flow
    title: Data Subject Request Flow
    priority: P1
    rationale: A request for access or erasure starts a one-month clock, which runs while engineers search logs, backups and vendors for one person's data.
    prompt_snippet: Follow access, portability and erasure from the identity check to the reply, through every store and processor that holds a copy.
    sections: [Receiving and verifying, Access and portability, Erasure, Processors and backups, Deadlines]
    aliases: [data subject requests, data subject rights, DSAR, right to erasure]

  - id: data_processing_agreement
    title: Data Processing Agreement
    priority: P1
    rationale: Handing personal data to a processor without a written contract is itself a breach, and leaves you no right to audit them or have it deleted.
    prompt_snippet: Check that every vendor receiving personal data has signed terms on instructions, security, sub-processors, breach notice and deletion.
    sections: [Parties and subject matter, Instructions, Security measures, Sub-processors, Return and deletion]
    aliases: [DPA, data processing addendum]

  - id: dpia
    title: Data Protection Impact Assessment
    priority: P1
    rationale: Joining harmless datasets yields profiles that nobody agreed to, and the assessment that the law requires beforehand cannot be done afterwards.
    prompt_snippet: Describe the processing from the side of the people in the data, what could harm them, what less would achieve the purpose, and who accepted the rest.
    sections: [The processing, Necessity, Risks to people, Measures, Sign-off]
    aliases: [DPIA, privacy impact assessment]

  - id: pci_compliance_checklist
    title: PCI Compliance Checklist
    priority: P0
    rationale: A card number that passes through your server, or into one log line, puts that whole system within the scope of PCI DSS.
    prompt_snippet: Trace card data from the keyboard to the provider, name the self-assessment questionnaire that this path allows, and list the scripts on the payment page.
    sections: [Card data flow, Scope and questionnaire, Payment page scripts, Yearly evidence]
    aliases: [PCI, PCI DSS, PCI compliance]

  - id: consent_management_spec
    title: Consent Management Spec
    priority: P1
    rationale: Trackers load before the banner is answered and keep running after a refusal, so the banner only documents the violation.
    prompt_snippet: Assign every tracker to a purpose, confirm from network traffic that none fires before consent, and make withdrawing as easy as agreeing.
    sections: [Purposes and trackers, Before consent, Record of consent, Withdrawal]
    aliases: [consent management, cookie consent, cookie policy]

  - id: privacy_policy
    title: Privacy Policy
    priority: P0
    rationale: Stores refuse a listing without one, and a borrowed text that omits what your SDKs collect is a false statement to every user.
    prompt_snippet: Compare the policy and the store's privacy labels with what the product and each bundled SDK really send.
    sections: [What is collected, Why, Who receives it, How long it is kept, Rights and contact]
    aliases: [privacy, privacy notice, privacy statement]

  - id: permissions_rationale
    title: Device Permissions Rationale
    priority: P1
    rationale: A library adds a permission that no feature explains, review rejects the build, and users who decline another one meet a blank screen.
    prompt_snippet: Check the merged manifest, and for each permission give the feature, the moment of asking, the wording and what still works after a refusal.
    sections: [Permissions and features, When each is asked, After a refusal]
    aliases: [app permissions, permissions]

  - id: account_deletion_flow
    title: Account Deletion Flow
    priority: P1
    rationale: The app stores require a way to delete any account that the app can create, and deleting one does not by itself stop its subscription.
    prompt_snippet: Show where deletion starts in the app, what is erased and what must be kept, and how the user is warned of billing that continues.
    sections: [Starting deletion, What is erased, What is kept, Subscriptions and linked sign-ins]
    aliases: [account deletion, delete account]

  - id: location_data_policy
    title: Location Data Policy
    priority: P0
    rationale: A trail of precise positions reveals where someone sleeps, and it was collected for a feature that needed only the city.
    prompt_snippet: Give each feature the coarsest precision and shortest history that serve it, and justify any collection in the background.
    sections: [Precision by feature, Background collection, Storage, Who can see it]
    aliases: [location privacy, location data]

  - id: child_privacy_compliance
    title: Children's Privacy Compliance
    priority: P0
    rationale: An ordinary analytics SDK sends a device identifier, which under children's privacy law can need a parent's verified consent first.
    prompt_snippet: State the ages served in each market, how a parent consents, and what each SDK transmits in its child-directed mode.
    sections: [Ages and markets, Parental consent, Third-party SDKs, Parental gates]
    aliases: [COPPA, child privacy, children's privacy]

  - id: telemetry_disclosure
    title: Telemetry Disclosure
    priority: P1
    rationale: Users find the traffic with a packet capture, see a file path in it, and their security team bans the tool.
    prompt_snippet: Publish every field sent, where it goes and for how long, with the switch that turns it off and a way to see a payload first.
    sections: [What is sent, What is never sent, Turning it off, Retention]
    aliases: [telemetry, usage statistics, usage data]

  - id: third_party_licenses
    title: Third-Party Licence Notices
    priority: P2
    rationale: Even permissive licences require their notice to ship with the binary, and a copyleft dependency is costly to find after release.
    prompt_snippet: Generate the notices from what is really bundled, and check each licence against the way the product is distributed.
    sections: [Bundled components, Licence texts, Licences not accepted]
    aliases: [third-party licences, third-party notices, open source licences]
    files: ['{NOTICE,NOTICES,THIRD[-_]PARTY*,ThirdPartyNotices*}{,.md,.txt}']

  - id: eula
    title: End User Licence Agreement
    priority: P1
    rationale: Nothing says how many machines one purchase covers or limits your liability when the program loses someone's work.
    prompt_snippet: Check that the seats, term and updates granted match what activation enforces, and have a lawyer read the limits on liability.
    sections: [Grant, Restrictions, Updates and support, Warranty and liability, Termination]
    aliases: [EULA, licence agreement]

  - id: hipaa_risk_analysis
    title: HIPAA Risk Analysis
    priority: P0
    rationale: The Security Rule requires one, and patient data in an error tracker with no business associate agreement is what goes unnoticed without it.
    prompt_snippet: Locate every place where health information is stored or sent, rate the risk to each, and confirm an agreement with each vendor involved.
    sections: [Where health information lives, Risks, Safeguards, Business associates]
    aliases: [HIPAA, HIPAA compliance]

  - id: breach_notification_procedure
    title: Breach Notification Procedure
    priority: P1
    rationale: Legal deadlines run from the day a breach is discovered, and the first days go on arguing about whether it counts as one.
    prompt_snippet: Name who decides that an incident is reportable, whom to tell by when under each law and contract, and what evidence to preserve.
    sections: [Deciding, Recipients and deadlines, Content of a notice, Evidence]
    aliases: [breach notification, data breach response]

  - id: data_retention_policy
    title: Data Retention Policy
    priority: P1
    rationale: Everything is kept for ever by default, so storage costs climb and a breach exposes people who left ten years ago.
    prompt_snippet: Give each dataset a period and a reason, point to the job that deletes it, copies included, and say how a legal hold pauses that job.
    sections: [Periods and reasons, How deletion runs, Copies and backups, Legal holds]
    aliases: [data retention, retention policy]

  - id: data_classification
    title: Data Classification
    priority: P0
    rationale: Personal details in a free-text column get copied into every downstream table, because nothing marked them as different from the rest.
    prompt_snippet: Define a few sensitivity levels with handling rules, label every column, and say what level a new or derived column gets by default.
    sections: [Levels, Handling rules, Labelled columns, New data]
    aliases: [PII inventory, data sensitivity]

  - id: data_residency_map
    title: Data Residency Map
    priority: P1
    rationale: The database stays in the promised country while logs, backups and support screenshots leave it.
    prompt_snippet: Set each residency promise beside the real location of primary data, replicas, logs and the staff who can view them.
    sections: [Commitments, Where each copy lives, Transfers, Enforcement]
    aliases: [data residency, data sovereignty]

  - id: regulatory_certification_plan
    title: Radio and EMC Certification Plan
    priority: P1
    rationale: Finished stock cannot be sold because it fails emissions, or because a different antenna voided the radio module's approval.
    prompt_snippet: List the marks needed in each market, the test firmware and samples that the lab wants, and the design changes that force a retest.
    sections: [Markets and standards, Pre-compliance tests, Lab schedule, Changes that need a retest]
    aliases: [regulatory compliance, EMC testing, FCC certification, CE marking]

  - id: hazard_analysis
    title: Hazard Analysis
    priority: P0
    rationale: Software that meets every requirement can still start a motor while someone's hand is inside, since no requirement mentioned the hand.
    prompt_snippet: Start from the ways people can be hurt, in maintenance and misuse too, and derive a testable safety requirement for each.
    sections: [Hazards, Severity and likelihood, Safety requirements, Remaining risk]
    aliases: [HARA, HAZOP, safety analysis]

  - id: ai_risk_assessment
    title: AI Risk Assessment
    priority: P0
    rationale: A model that ranks job applicants or borrowers falls under rules for high-risk systems, whose records have to be kept from the start of development.
    prompt_snippet: Say whose lives the output affects, which legal category that implies in each market, and who signed for the harms that remain.
    sections: [Intended use, People affected, Legal classification, Harms and controls, Sign-off]
    aliases: [algorithmic impact assessment, AI impact assessment, responsible AI]

  - id: loot_odds_disclosure
    title: Random Reward Odds Disclosure
    priority: P1
    rationale: Stores require the odds of paid random items, some countries restrict them, and published odds that drift from the drop tables mislead buyers.
    prompt_snippet: Derive the published odds from the live drop tables, pity rules included, and list the regions where the offer changes.
    sections: [Paid random items, Odds, Where players see them, Regional rules]
    aliases: [drop rates, loot box odds]

  - id: age_rating_submission
    title: Age Rating Submission
    priority: P1
    rationale: Content left off the questionnaire, even unreachable content on the disc, can change the rating and pull the game from sale.
    prompt_snippet: Record the most extreme example of each kind of content, with purchases and player chat, and recheck it before each content update.
    sections: [Rating boards, Content declared, Online features, Changes since rating]
    aliases: [age rating, content rating, ESRB, PEGI]

  - id: moderation_policy
    title: Community Moderation Policy
    priority: P0
    rationale: Harassment and illegal uploads arrive on the first day, and reports pile up in a queue that nobody has the tools or authority to act on.
    prompt_snippet: Set the rules, the means to report and block, the response time for each severity and the route for material that must go to the police.
    sections: [Rules, Reporting and blocking, Sanctions and appeals, Illegal content]
    aliases: [content moderation, moderation, community guidelines]

  - id: control_matrix
    title: Control Matrix
    priority: P1
    rationale: The auditor samples evidence from across the whole period, and a control that left no record in March cannot be shown to have run.
    prompt_snippet: Map each criterion to a control, an owner, a frequency and the place where its evidence collects.
    sections: [Scope, Controls and owners, Evidence, Exceptions]
    aliases: [SOC 2 controls, SOC2, security controls, statement of applicability]

  - id: access_review_procedure
    title: Access Review Procedure
    priority: P2
    rationale: A contractor who left last year still has production access through an account outside single sign-on.
    prompt_snippet: Export the real account list from each system on a schedule, have someone other than the holder confirm each entry, and record the removals.
    sections: [Systems covered, Schedule and reviewers, Leavers, Records]
    aliases: [access review, user access review]
