version: 1
id: iot
name: IoT System
description: Connected devices together with the service that runs them
detect:
  packages: [mqtt, aedes, paho-mqtt, aiomqtt, rumqttc, 'aws-iot-device-sdk*', awsiotsdk, 'azure-iot-*', 'github.com/eclipse/paho*']
  files: ['**/mosquitto.conf']
base_documents: [architecture_overview, device_protocol_spec, device_provisioning_spec, device_identity_spec, threat_model, device_end_of_life_plan]
features:
  - id: ota
    name: Updates over the Air
    description: Sends new firmware to devices in the field
    implies: [fleet_management]
    detect:
      files: ['**/{ota,ota_*,*_ota}.{c,cpp,rs,py,go,ts}']
    adds_documents: [ota_update_design, secure_boot_design, key_management_plan, staged_rollout_plan]
  - id: fleet_management
    name: Fleet Management
    description: Watches and controls devices from a central service
    detect:
      packages: [azure-iothub, azure-iot-hub, '@aws-sdk/client-iot']
    adds_documents: [fleet_monitoring_plan, remote_command_spec, device_shadow_spec]
  - id: telemetry
    name: Sensor Telemetry
    description: Collects measurements over time
    detect:
      packages: ['influxdb*', '@influxdata/*', 'github.com/influxdata/*']
    adds_documents: [sensor_data_schema, time_sync_spec, data_retention_policy]
  - id: edge
    name: Edge Gateway
    description: Processes and buffers data on site
    implies: [telemetry]
    adds_documents: [edge_processing_spec, store_and_forward_spec]
  - id: battery
    name: Battery Powered
    description: Devices have to last on a cell
    adds_documents: [power_budget, battery_safety]
  - id: wireless
    name: Wireless
    description: Devices connect by radio
    detect:
      packages: [bleak, 'zigbee-*', zigpy, '*lorawan*', '@abandonware/noble']
    adds_documents: [radio_coverage_plan, regulatory_certification_plan]
  - id: consumer
    name: Consumer Product
    description: Buyers set it up at home
    adds_documents: [pairing_flow, ownership_transfer_spec, privacy_policy, security_policy]
  - id: industrial
    name: Industrial
    description: Connects to machines in a plant
    detect:
      packages: ['*modbus*', '*opcua*', asyncua]
    adds_documents: [network_segmentation_plan, bus_protocol_spec, hazard_analysis]
  - id: local_only
    name: Local Only
    description: Works with no central service at all
    conflicts_with: [fleet_management]
    adds_documents: [local_control_spec]
