version: 1
id: video_game
name: Video Game
description: A game for computers, consoles or phones
detect:
  packages: [phaser, excalibur, kaplay, pygame, pygame-ce, bevy, macroquad, ggez, 'github.com/hajimehoshi/ebiten*']
  files: ['**/project.godot', '**/*.{uproject,yyp}', '**/ProjectSettings/ProjectVersion.txt']
  outranks: [web_app, mobile_app, desktop_app, backend_service, cli_tool]
base_documents: [game_design_document, engine_architecture, save_system_spec, input_controls_spec, art_bible, asset_pipeline, frame_budget, playtest_plan, milestone_plan, audio_design]
features:
  - id: multiplayer
    name: Online Multiplayer
    description: People play together over a network
    detect:
      packages: [colyseus, colyseus.js, 'bevy_{replicon,renet,ggrs}', lightyear, '@heroiclabs/nakama-js']
      files: ['**/Assets/{Mirror,Photon,FishNet}.meta']
    adds_documents: [netcode_design, matchmaking_spec, anti_cheat_plan]
  - id: live_services
    name: Live Services
    description: Keeps changing after launch, with seasons and events
    implies: [telemetry]
    adds_documents: [live_ops_calendar, content_patch_pipeline, game_sunset_plan, incident_response_plan]
  - id: telemetry
    name: Telemetry
    description: Reports how people play
    detect:
      packages: [gameanalytics]
    adds_documents: [tracking_plan, consent_management_spec, crash_reporting_plan]
  - id: monetization
    name: In-Game Purchases
    description: Sells currency, items or passes
    adds_documents: [economy_design, in_app_purchase_spec, refund_policy]
  - id: loot_boxes
    name: Paid Random Rewards
    description: Sells items whose contents are left to chance
    implies: [monetization]
    adds_documents: [loot_odds_disclosure, age_rating_submission]
  - id: narrative
    name: Story
    description: Has characters, dialogue and quests
    detect:
      packages: [inkjs]
      files: ['**/*.{ink,yarn,dialogue}']
    adds_documents: [narrative_bible, dialogue_system_spec]
  - id: levels
    name: Designed Levels
    description: Has levels built by hand
    detect:
      files: ['**/*.{tmx,ldtk}']
    adds_documents: [level_design_guide, difficulty_balance]
  - id: procedural
    name: Procedural Content
    description: Generates its worlds
    adds_documents: [procedural_generation_spec, difficulty_balance]
  - id: console
    name: Console Release
    description: Must pass a platform holder's certification
    adds_documents: [console_certification_checklist, age_rating_submission]
  - id: social
    name: Chat and Shared Content
    description: Players see what other players write or make
    adds_documents: [moderation_policy, privacy_policy]
  - id: modding
    name: Mods
    description: Loads content and code made by players
    adds_documents: [modding_guide, plugin_trust_model]
  - id: vr
    name: Virtual Reality
    description: Is played in a headset
    detect:
      packages: [openxr]
      files: ['**/openxr_action_map.tres']
    adds_documents: [vr_comfort_guidelines]
  - id: i18n
    name: Localisation
    description: Ships in more than one language
    adds_documents: [localization_plan, translation_workflow]
  - id: offline_only
    name: Offline Only
    description: Never uses the network
    conflicts_with: [multiplayer, telemetry, social]
    adds_documents: [offline_play_spec]
