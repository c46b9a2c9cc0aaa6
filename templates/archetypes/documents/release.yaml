version: 1
category: release
documents:
  - id: installation_guide
    title: Installation Guide
    priority: P0
    rationale: The author's machine already has every prerequisite, so a new user's first command fails and they do not try a second.
    prompt_snippet: Follow the steps on a clean machine for each platform, ending with a command that proves it works, and include how to remove it.
    sections: [Prerequisites, Installing, Checking the install, Upgrading and removing]
    aliases: [installation, install, installing, how to install]

  - id: release_process
    title: Release Process
    priority: P1
    rationale: Releases come from one maintainer's laptop and memory, so an urgent fix waits for them and the binary may not match the tag.
    prompt_snippet: List the steps from choosing a version to checking the published artefact, who holds the rights, and how a bad release is withdrawn.
    sections: [Version numbers, Steps, Who can publish, Withdrawing a release]
    aliases: [releasing, release, release checklist, release guide, cutting a release]

  - id: changelog
    title: Changelog
    priority: P2
    rationale: Users cannot tell a safe upgrade from one that breaks their scripts, so they pin an old version and miss its fixes.
    prompt_snippet: Confirm that the latest release has an entry in users' terms, with breaking changes first and what to do about each.
    sections: [Unreleased, Earlier releases]
    aliases: [change log, release notes, release history]
    files: ['{CHANGES,HISTORY,NEWS,CHANGELOG}{,.md,.rst,.txt}']

  - id: upgrade_guide
    title: Upgrade Guide
    priority: P1
    rationale: Customers jump a year of versions in one step, past a migration that had to run in between and cannot be reversed.
    prompt_snippet: State which jumps are supported, the backup to take first, the downtime to expect and the point after which there is no going back.
    sections: [Supported paths, Before upgrading, Steps, Going back]
    aliases: [upgrading, migration guide]

  - id: packaging_matrix
    title: Packaging and Distribution Matrix
    priority: P1
    rationale: Each package manager ends up with a different version, and the Linux binary needs a newer C library than users' servers have.
    prompt_snippet: List every channel and target with its oldest supported system, who publishes it and the install test that runs after a release.
    sections: [Targets, Channels and maintainers, Oldest supported systems, Install tests]
    aliases: [packaging, distribution]

  - id: sbom
    title: Software Bill of Materials
    priority: P2
    rationale: When a library's vulnerability makes the news, you cannot say which shipped versions contain it.
    prompt_snippet: Produce a component list from each release build, vendored and statically linked code included, and keep it with the artefact.
    sections: [Format and tool, Coverage, Where it is published, Matching advisories]
    aliases: [SBOM]
    files: ['**/*.{spdx,spdx.json,cdx.json,cdx.xml}', '**/sbom*.{json,xml}']

  - id: offline_install_guide
    title: Air-Gapped Installation Guide
    priority: P1
    rationale: The package installs from a USB stick and then tries to download something on first run, inside a site where each transfer takes a week to approve.
    prompt_snippet: List everything that the bundle must hold and how it is verified, and prove it with an install on a machine that has no network.
    sections: [Bundle contents, Verifying, Installing, Updating]
    aliases: [air-gapped, airgap, offline installation, offline install]

  - id: auto_update_design
    title: Automatic Update Design
    priority: P0
    rationale: The updater runs downloaded code on every user's machine, and a release that breaks it cannot be mended by another release.
    prompt_snippet: Show how an update is verified before it runs, swapped in atomically and rolled back, and that installs owned by a package manager are left alone.
    sections: [Checking and channels, Verification, Applying, Rollback, Managed installs]
    aliases: [auto update, self update, automatic updates, updater]

  - id: code_signing_procedure
    title: Code Signing Procedure
    priority: P1
    rationale: The operating system warns users off an unsigned build, and an expired certificate is noticed on the day an urgent fix has to go out.
    prompt_snippet: Record where each certificate is held, when it expires, how builds are signed, time-stamped and notarised, and what to do if a key leaks.
    sections: [Certificates and custody, Signing and notarising, Renewal, A leaked key]
    aliases: [code signing, notarisation, app signing]

  - id: platform_support_matrix
    title: Platform Support Matrix
    priority: P1
    rationale: A dependency update quietly raises the minimum system version, and the app stops launching for users whom nobody decided to drop.
    prompt_snippet: List the systems, versions and hardware supported, mark which are really tested, and give the rule for dropping one.
    sections: [Supported systems, What is tested, Dropping support]
    aliases: [supported platforms, platform support, supported devices, compatibility matrix, system requirements]

  - id: installer_spec
    title: Installer and Uninstaller Spec
    priority: P1
    rationale: Setup demands admin rights that office users lack, and uninstalling either leaves a service running or takes their documents with it.
    prompt_snippet: List what is written where, per user and per machine, with the silent options and what upgrade and removal each keep.
    sections: [Files and locations, Privileges, Silent install, Upgrade and removal]
    aliases: [installer, packaging]

  - id: staged_rollout_plan
    title: Staged Rollout Plan
    priority: P1
    rationale: Software on other people's devices cannot be called back, so a fault released to everyone at once reaches everyone.
    prompt_snippet: Set the size and waiting time of each stage, the measurements that halt it, and the remedy for those who already have the bad version.
    sections: [Stages, Halting criteria, Remote switches, Fixing forward]
    aliases: [staged rollout, phased release, rollout plan]

  - id: store_submission_checklist
    title: App Store Submission Checklist
    priority: P1
    rationale: A missing demo account or stale privacy answer gets the build rejected, and each rejection sends the launch to the back of the review queue.
    prompt_snippet: List what each store needs, from listing and screenshots to reviewer access and declarations, and who holds the accounts.
    sections: [Accounts, Listing, Declarations, Notes for reviewers, After a rejection]
    aliases: [app store submission, store listing, app store release, Play Store release]

  - id: build_flash_guide
    title: Build and Flash Guide
    priority: P1
    rationale: Years later a field fault needs a one-line fix, and the compiler that built the shipped image exists on no machine.
    prompt_snippet: Pin the toolchain and SDK, and give the commands and wiring that take a clean checkout to a running board.
    sections: [Toolchain, Building, Flashing, Debugging]
    aliases: [flashing, building, build and program, building and flashing, build instructions, how to flash]

  - id: ota_update_design
    title: Firmware Update Design
    priority: P0
    rationale: Power fails halfway through an update, or the new image boots but cannot connect, and each affected unit needs a visit.
    prompt_snippet: Show that an interruption at any step leaves a bootable image, and that a new one is kept only after it proves it can fetch the next.
    sections: [Delivery, Verification, Interrupted updates, Confirmation and rollback, Hardware variants]
    aliases: [OTA, OTA updates, firmware update, over the air updates, DFU]

  - id: content_patch_pipeline
    title: Content Patch Pipeline
    priority: P1
    rationale: A one-line balance change becomes a multi-gigabyte download, and arrives on one platform days before the others can play with it.
    prompt_snippet: Separate what can change from the server from what needs a certified build, and say which client and content versions may meet.
    sections: [Server-side changes, Client patches, Version matching, Reverting]
    aliases: [patching, content updates, patch process]

  - id: console_certification_checklist
    title: Console Certification Checklist
    priority: P0
    rationale: The build fails on an unplugged controller or a resume from sleep, and resubmission misses a launch date that marketing has already paid for.
    prompt_snippet: Track each platform requirement by its number with an owner and a last test result, and leave time in the schedule for one failed submission.
    sections: [Requirements by platform, Suspend and user changes, Storage and network faults, Submission dates]
    aliases: [console certification, TRC checklist, lotcheck]

  - id: cutover_plan
    title: Migration Cutover Plan
    priority: P0
    rationale: Halfway through the night both systems have taken writes, and nobody agreed beforehand when to give up or how to go back.
    prompt_snippet: Write timed steps from a rehearsal, with the write freeze, the checks that allow the switch and the last moment at which it can be reversed.
    sections: [Rehearsal, Steps and timings, Go or no-go checks, Going back, Retiring the old system]
    aliases: [cutover, migration plan, go-live plan]

  - id: change_management_policy
    title: Change Management Policy
    priority: P1
    rationale: A production change cannot be tied to a review by a second person, and every deploy has come to be called an emergency.
    prompt_snippet: Say which changes need whose approval, where the record is kept, and how an emergency change is reviewed afterwards.
    sections: [Kinds of change, Approval, Emergencies, Records]
    aliases: [change management, change control]
