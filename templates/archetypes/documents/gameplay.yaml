version: 1
category: gameplay
documents:
  - id: game_design_document
    title: Game Design Document
    priority: P0
    rationale: Every idea sounds fun alone, and with no pillars to refuse it by, the game becomes a pile of systems around a loop that nobody has proved.
    prompt_snippet: State the pillars and what the player does each minute, each hour and over the whole game, and test every mechanic against them.
    sections: [Pillars, Core loop, Mechanics, Progression, Scope]
    aliases: [GDD, game design]

  - id: art_bible
    title: Art Bible
    priority: P1
    rationale: Assets from different artists look like different games, and players cannot tell a hazard from the scenery.
    prompt_snippet: Fix palette, shapes, scale and detail with accepted and rejected examples, and reserve the cues that carry gameplay meaning.
    sections: [Style and references, Palette and lighting, Scale and detail, Readability]
    aliases: [art direction, art style guide, art style]

  - id: audio_design
    title: Audio Design
    priority: P2
    rationale: Sound added in the last month has no hooks to play from, and forty explosions drown the one cue that the player needed.
    prompt_snippet: List sound events with their priority and voice limits, the music's transitions, the loudness target and a visual twin for each vital cue.
    sections: [Direction, Events and priorities, Music, Mix and loudness]
    aliases: [sound design]

  - id: input_controls_spec
    title: Controls Spec
    priority: P1
    rationale: Code that reads keys directly cannot be remapped, and menus built for a mouse cannot be crossed with a gamepad.
    prompt_snippet: Map actions to every device in each context, with dead zones, input buffering, remapping and alternatives to holding a button.
    sections: [Actions and contexts, Bindings by device, Feel, Remapping]
    aliases: [controls, input mapping, control scheme]

  - id: save_system_spec
    title: Save System Spec
    priority: P0
    rationale: A patch makes sixty-hour saves unreadable, or an autosave traps the player a second before certain death.
    prompt_snippet: Say what is saved and when, how old saves are upgraded, which earlier copy survives corruption and how cloud conflicts are put to the player.
    sections: [What is saved, When, Versions, Corruption and cloud conflicts]
    aliases: [save system, save games, save format]

  - id: asset_pipeline
    title: Asset Pipeline
    priority: P1
    rationale: Models arrive at the wrong scale, two people overwrite one binary scene, and the source of a shipped texture is on a freelancer's disk.
    prompt_snippet: Trace each kind of asset from source file to build, with export settings, naming, locking and a record of its licence.
    sections: [Sources and tools, Export and import, Naming and locking, Licences]
    aliases: [asset workflow, content pipeline]

  - id: level_design_guide
    title: Level Design Guide
    priority: P1
    rationale: Jump height is changed after twenty levels are dressed, and every gap in them has to be rebuilt.
    prompt_snippet: Lock the movement measurements, chart where each mechanic is taught and tested, and require a playable blockout before art.
    sections: [Movement measurements, Teaching order, Pacing, From blockout to final]
    aliases: [level design]

  - id: difficulty_balance
    title: Difficulty and Balance Model
    priority: P2
    rationale: Numbers tuned by the team's best player wall off newcomers, while one overlooked combination makes every other choice pointless.
    prompt_snippet: Write the formulas and target curves, where the values live, and the win or pick rates that would prompt a change.
    sections: [Formulas, Target curves, Difficulty settings, Signs of imbalance]
    aliases: [game balance, balancing, difficulty curve]

  - id: economy_design
    title: Economy Design
    priority: P0
    rationale: Currency flows in faster than it drains until prices mean nothing, and taking it back from players who paid is not an option.
    prompt_snippet: Model every source and sink per hour for free and paying players, and look for any loop of trades that ends in profit.
    sections: [Currencies, Sources and sinks, Prices, What money cannot buy]
    aliases: [game economy, monetisation design, monetisation]

  - id: matchmaking_spec
    title: Matchmaking Spec
    priority: P1
    rationale: Players are split over so many modes and regions that off-peak queues never fill, or beginners are fed to veterans.
    prompt_snippet: Say how skill, latency and waiting time are traded as a search widens, and simulate it at a tenth of the hoped-for population.
    sections: [Queues, Skill rating, Widening the search, Parties and leavers]
    aliases: [matchmaking]

  - id: narrative_bible
    title: Narrative Bible
    priority: P1
    rationale: Writers contradict each other on who knows what, and it is noticed after the lines have been voiced and translated.
    prompt_snippet: Keep one record of the world's rules, the timeline and each character's voice, and what the player may know at each point.
    sections: [World, Characters, Timeline, Branches and endings]
    aliases: [story bible, narrative design, lore]

  - id: dialogue_system_spec
    title: Dialogue and Quest State Spec
    priority: P2
    rationale: A player does things in an unplanned order, a dead character is needed for the next line, and the quest can never be finished.
    prompt_snippet: Define flags, conditions and permanent line IDs, and a check that finds unreachable lines and states with no way out.
    sections: [Script format, Flags and conditions, Line IDs, Finding dead ends]
    aliases: [dialogue system, quest system]

  - id: procedural_generation_spec
    title: Procedural Generation Spec
    priority: P1
    rationale: One seed in a thousand puts the key behind its own door, and the bug cannot be replayed because the generator shares its random numbers.
    prompt_snippet: List what every generated world must guarantee, test it over many seeds, and say whether a seed survives patches and platforms.
    sections: [Stages, Seeds, Guarantees, Bulk testing]
    aliases: [procedural generation, world generation, procgen]

  - id: vr_comfort_guidelines
    title: VR Comfort Guidelines
    priority: P0
    rationale: Developers grow used to camera motion that makes a first-time player ill within minutes.
    prompt_snippet: Leave the camera under the player's control, default to the gentlest movement, support seated play, and test with people new to VR.
    sections: [Movement options, Camera rules, Seated play and reach, Comfort tests]
    aliases: [VR comfort, motion sickness]

  - id: offline_play_spec
    title: Offline Play Spec
    priority: P1
    rationale: A game sold as playable offline stalls at its title screen, waiting for a platform sign-in that some library makes by itself.
    prompt_snippet: Start a fresh install with the network off, and record what happens to ownership checks, achievements and anything timed by the clock.
    sections: [First launch, Platform services, Deferred achievements]
    aliases: [offline play, offline mode]
