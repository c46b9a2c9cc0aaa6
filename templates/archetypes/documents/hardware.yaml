version: 1
category: hardware
documents:
  - id: hardware_interface_spec
    title: Hardware Interface Spec
    priority: P0
    rationale: Firmware drives a pin that moved in the last board revision, or leaves one floating during reset with a motor on the other end.
    prompt_snippet: Check each pin's function, voltage, polarity and state at reset against the schematic, for every board revision in use.
    sections: [Board revisions, Pins, Buses and addresses, Clocks, Errata]
    aliases: [pinout, pin map, pin assignments, hardware interface, wiring]

  - id: memory_budget
    title: Memory Map and Budget
    priority: P0
    rationale: The stack grows into the data beside it and shows as random faults, and the image outgrows the space that a second copy needed for updates.
    prompt_snippet: Set the linker's regions beside measured flash, RAM and peak stack use, and fail the build when the reserve is eaten into.
    sections: [Flash layout, RAM and stacks, Heap policy, Reserve]
    aliases: [memory map, memory layout, memory budget, memory analysis, flash layout]

  - id: interrupt_map
    title: Interrupt Map
    priority: P0
    rationale: A handler changes a value while the main loop is halfway through reading it, once in a million passes.
    prompt_snippet: List each interrupt with its priority, longest run time and the data that it shares, and how every shared item is protected.
    sections: [Interrupts and priorities, Shared data, Critical sections]
    aliases: [interrupts, interrupt priorities, interrupt handling]

  - id: board_bringup_checklist
    title: Board Bring-Up Checklist
    priority: P2
    rationale: One of five prototypes is burnt at first power, and a week goes on debugging firmware for what was a missing pull-up.
    prompt_snippet: Order the checks from shorts and supply rails through clocks to each peripheral, with expected readings and a log of rework per board.
    sections: [Before power, Rails and clocks, Peripherals, Rework log]
    aliases: [board bring-up, bringup, bring-up]

  - id: power_budget
    title: Power Budget
    priority: P0
    rationale: Battery life worked out from the datasheet's sleep current promises two years, and one leaking pin or a weak signal makes it two months.
    prompt_snippet: Multiply measured current by time in each state, with radio retries, cold and self-discharge, and compare it with the life promised.
    sections: [Power states, Measured currents, Duty cycle, Expected life]
    aliases: [power consumption, power management, battery life]

  - id: battery_safety
    title: Battery Charging and Safety Spec
    priority: P1
    rationale: A lithium cell charged below freezing or drained flat in a warehouse can swell or burn, and carriers refuse cells without test papers.
    prompt_snippet: Give the voltage and temperature limits, the protection that works when firmware has hung, the shipping mode and the transport tests held.
    sections: [Cell and limits, Charging, Independent protection, Storage and shipping]
    aliases: [battery safety, battery charging, battery management]

  - id: factory_test_spec
    title: Factory Test Spec
    priority: P1
    rationale: Boards with a dry solder joint ship because they booted, and the test points that would have caught it were never laid out.
    prompt_snippet: List each test with its limits and seconds on the line, store results by serial number, and lock test mode before packing.
    sections: [Fixture, Tests and limits, Records, Leaving test mode]
    aliases: [factory test, production test, manufacturing test, end of line test]

  - id: calibration_procedure
    title: Calibration Procedure
    priority: P2
    rationale: Two units side by side give different readings, and a firmware update erases the constants that would have corrected them.
    prompt_snippet: Name the reference and the points measured, where the constants are stored safe from updates, and how an uncalibrated unit behaves.
    sections: [Reference equipment, Steps, Storing constants, Recalibration]
    aliases: [calibration]

  - id: bill_of_materials
    title: Hardware Bill of Materials
    priority: P1
    rationale: The factory swaps in an "equivalent" flash chip with different timing, or a single-source part goes out of production mid-run.
    prompt_snippet: Give exact part numbers with approved alternatives and lead times, and flag the parts that firmware depends on.
    sections: [Parts, Approved alternatives, Supply risks]
    aliases: [BOM, parts list]
    files: ['**/{bom,*[-_]bom}.{csv,xlsx,ods}']

  - id: radio_coverage_plan
    title: Radio Link and Coverage Plan
    priority: P1
    rationale: Range measured on an open bench vanishes inside the enclosure and behind a concrete wall, after the units have been mounted.
    prompt_snippet: Work out the link margin with the real antenna and housing, check regional bands and duty-cycle limits, and give installers a signal test.
    sections: [Radio and bands, Link budget, Interference and duty cycle, Site survey]
    aliases: [link budget, RF coverage, site survey]
