version: 1
id: embedded
name: Embedded Firmware
description: Software that runs on a microcontroller and drives hardware
detect:
  packages: [cortex-m, cortex-m-rt, embedded-hal, 'embassy-*', esp-hal, esp-idf-svc]
  files: ['**/platformio.ini', '**/prj.conf', '**/sdkconfig{,.defaults}', '**/*.{ioc,ino}', '**/memory.x', '**/FreeRTOSConfig.h']
  outranks: [cli_tool]
base_documents: [system_requirements, hardware_interface_spec, firmware_architecture, memory_budget, fault_handling_spec, build_flash_guide, hil_test_plan, board_bringup_checklist]
features:
  - id: rtos
    name: Real-Time Operating System
    description: Runs as tasks under a scheduler
    conflicts_with: [bare_metal]
    detect:
      files: ['**/FreeRTOSConfig.h', '**/prj.conf', '**/sdkconfig{,.defaults}']
    adds_documents: [task_scheduling_design, timing_analysis]
  - id: bare_metal
    name: Bare Metal
    description: Runs as one loop with interrupts and no operating system
    adds_documents: [interrupt_map, timing_analysis]
  - id: bootloader
    name: Bootloader
    description: A separate program chooses and starts the application
    detect:
      files: ['**/bootloader/*.{c,rs,ld}']
    adds_documents: [bootloader_spec]
  - id: secure_boot
    name: Secure Boot
    description: Runs only signed images
    implies: [bootloader]
    adds_documents: [secure_boot_design, key_management_plan]
  - id: ota
    name: Updates over the Air
    description: Takes new firmware in the field
    implies: [secure_boot]
    detect:
      packages: ['embassy-boot*']
      files: ['**/{ota,ota_*,*_ota}.{c,cpp,rs}']
    adds_documents: [ota_update_design]
  - id: battery
    name: Battery Powered
    description: Has to last on a cell
    adds_documents: [power_budget, battery_safety]
  - id: safety_critical
    name: Safety-Critical
    description: A failure can hurt someone
    adds_documents: [hazard_analysis, fmea, requirements_traceability_matrix, coding_standard, timing_analysis]
  - id: fieldbus
    name: Wired Bus
    description: Talks to other nodes over CAN, Modbus or a serial line
    detect:
      packages: [embedded-can, '*modbus*']
      files: ['**/*.dbc']
    adds_documents: [bus_protocol_spec]
  - id: manufacturing
    name: Volume Manufacturing
    description: Is built in a factory and sold
    adds_documents: [factory_test_spec, calibration_procedure, bill_of_materials, regulatory_certification_plan]
