version: 1
category: design
documents:
  - id: ui_ux_spec
    title: UI/UX Spec
    priority: P0
    rationale: Mock-ups show the screen when all goes well, so the empty, loading and failed versions are invented by whoever codes them, differently each time.
    prompt_snippet: Walk each main flow screen by screen and confirm that it has an empty, a loading and an error state, and works by keyboard and at the smallest size.
    sections: [User flows, Screens and their states, Components, Screen sizes, Accessibility]
    aliases: [UX spec, UI spec, UX design, UI design, UI guidelines, design system, wireframes, user flows]

  - id: accessibility_plan
    title: Accessibility Plan
    priority: P1
    rationale: Custom controls ship invisible to screen readers, and mending that late means rebuilding the components that every screen uses.
    prompt_snippet: Name the standard and level aimed for, the assistive tools that each release is tried with, and the known gaps with their workarounds.
    sections: [Target standard, Keyboard and focus, Screen readers, Contrast and motion, Known gaps]
    aliases: [accessibility, a11y, VPAT]

  - id: navigation_map
    title: Navigation Map
    priority: P1
    rationale: Screens added one at a time leave a back button that loops, and a form that is lost when the system kills the app in the background.
    prompt_snippet: Chart how each screen is reached, where back leads from it, and what is restored after the process has been killed.
    sections: [Screens and routes, Back behaviour, Restoring state]
    aliases: [screen map, screen flow, app navigation]

  - id: localization_plan
    title: Localisation Plan
    priority: P1
    rationale: Sentences get glued together from English fragments inside fixed-width boxes, and the first translation breaks both the grammar and the layout.
    prompt_snippet: List the locales and their fallbacks, how one is chosen, and how plurals, longer text and right-to-left scripts are handled.
    sections: [Locales and fallbacks, Choosing the locale, Plurals and gender, Layout and right-to-left]
    aliases: [localisation, internationalisation, i18n, l10n]

  - id: translation_workflow
    title: Translation Workflow
    priority: P2
    rationale: Translators get bare strings with no context, and a changed English sentence keeps its old, now wrong, translations.
    prompt_snippet: Trace one string from code to translator and back, including its context note, its review and what marks it stale when the source changes.
    sections: [Extracting strings, Context and glossary, Review, Missing and stale translations]
    aliases: [translations, translating, translation guide]

  - id: locale_formatting_rules
    title: Date, Number and Currency Formatting Rules
    priority: P2
    rationale: 03/04 is March to one reader and April to another, and an amount typed as 1,500 is off by a factor of a thousand.
    prompt_snippet: Separate how dates, numbers and money are stored from how they are shown and parsed, and say whose time zone applies.
    sections: [Dates and time zones, Numbers and units, Currencies, Names and addresses]
    aliases: [locale formatting, date formatting]

  - id: offline_behavior_spec
    title: Offline Behaviour Spec
    priority: P1
    rationale: People type for ten minutes in a tunnel, press save, and lose the work behind a spinner that never ends.
    prompt_snippet: Mark each action as working, queued or refused without a network, and show how the user learns that a queued change later failed.
    sections: [What works offline, Queued changes, What the user sees, Coming back online]
    aliases: [offline mode, offline support, offline first]

  - id: web_install_spec
    title: Web App Manifest and Install Spec
    priority: P2
    rationale: A change to the manifest's identity or scope strands existing installs, and a standalone window has no browser back button to rescue a dead end.
    prompt_snippet: Fix the manifest's id, scope and start URL, say when installation is offered, and cover browsers that have no install prompt.
    sections: [Manifest fields, When to offer installation, Standalone navigation, Browser differences]
    aliases: [web app manifest, PWA install]

  - id: terminal_ui_spec
    title: Terminal Interface Spec
    priority: P1
    rationale: The interface looks right only in its author's terminal, and a crash leaves the user's shell with no cursor and no echo.
    prompt_snippet: Cover key bindings, narrow windows, no colour and no Unicode, and show that the terminal is restored after Ctrl-C or a crash.
    sections: [Screens and prompts, Keys, Colour and width, Restoring the terminal]
    aliases: [TUI design, terminal UI, interactive mode]

  - id: keyboard_shortcut_map
    title: Menu and Shortcut Map
    priority: P2
    rationale: Features claim keys one by one until they collide with each other, with the operating system, or with typing on a non-US keyboard.
    prompt_snippet: Tabulate each command's menu position and keys on every platform, and check them against system shortcuts and AltGr layouts.
    sections: [Menus, Shortcuts by platform, Reserved keys, Rebinding]
    aliases: [keyboard shortcuts, keybindings, key bindings, hotkeys]

  - id: autosave_recovery_spec
    title: Autosave and Crash Recovery Spec
    priority: P0
    rationale: A crash or a full disk in the middle of saving destroys the only copy of the user's file.
    prompt_snippet: Show that a save replaces the old file only once the new one is complete, and say how much work a crash can lose and how it is offered back.
    sections: [Safe saving, Autosave interval, Recovery at start-up, Files changed by another program]
    aliases: [autosave, crash recovery]

  - id: push_notification_spec
    title: Push Notification Spec
    priority: P1
    rationale: Permission is asked at first launch and refused for good, and the messages that do arrive show private text on a locked screen at night.
    prompt_snippet: List each notification with its trigger, lock-screen text and destination, and say when permission is asked and when a token is dropped.
    sections: [Kinds of notification, Asking permission, Quiet hours and opt-outs, Device tokens]
    aliases: [push notifications]

  - id: pairing_flow
    title: Setup and Pairing Flow
    priority: P0
    rationale: A device that cannot join the home network, and can only blink about it, goes back to the shop as faulty.
    prompt_snippet: Follow setup from the box to the first reading, with what the light and the app show for a wrong password, an unsupported band or a timeout.
    sections: [First use, Proof of possession, Failures and signals, Changing network]
    aliases: [device pairing, device setup, commissioning]

  - id: explanation_spec
    title: Decision Explanation Spec
    priority: P1
    rationale: Someone who was turned down asks why, and the inputs and model version that decided their case were never kept.
    prompt_snippet: Say what is stored with each decision, how reasons are derived and worded for the person affected, and how their faithfulness was tested.
    sections: [What is recorded, How reasons are derived, Wording, Limits of the explanation]
    aliases: [explainability, model explanations, reason codes]
