version: 1
id: cloud_integration
name: Cloud Integration
description: Glue and infrastructure that join cloud services and other companies' systems
detect:
  packages: [aws-cdk-lib, '@pulumi/*', 'pulumi*', serverless, '@azure/functions', azure-functions, 'aws-lambda-powertools', github.com/aws/aws-lambda-go, zapier-platform-core]
  files: ['**/*.{tf,bicep}', '**/serverless.{yml,yaml}', '**/samconfig.toml']
base_documents: [integration_overview, field_mapping_spec, iam_policy_design, secrets_management_plan, retry_backoff_policy, environment_matrix, runbook]
features:
  - id: vendor_api
    name: Vendor API
    description: Depends on another company's API
    detect:
      packages: [jsforce, simple-salesforce, '@hubspot/api-client', '@slack/*', slack-sdk, '@shopify/*', twilio]
    adds_documents: [vendor_quota_budget, contract_test_plan, vendor_exit_plan]
  - id: oauth
    name: OAuth Connections
    description: Acts on customers' accounts with their consent
    implies: [vendor_api]
    detect:
      packages: [simple-oauth2, openid-client, requests-oauthlib, authlib]
    adds_documents: [oauth_connection_spec]
  - id: webhooks
    name: Incoming Webhooks
    description: Is called by other systems when something happens
    detect:
      packages: ['@octokit/webhooks', svix]
    adds_documents: [webhook_receiver_spec, idempotency_spec, dead_letter_handling]
  - id: two_way_sync
    name: Two-Way Sync
    description: The same records are edited on both sides
    conflicts_with: [read_only]
    adds_documents: [system_of_record_map, sync_conflict_resolution, idempotency_spec, sync_reconciliation]
  - id: read_only
    name: Read-Only Import
    description: Copies from the other system and never writes to it
    adds_documents: [polling_cursor_spec, sync_reconciliation]
  - id: iac
    name: Infrastructure as Code
    description: Creates cloud resources from files
    detect:
      packages: [aws-cdk-lib, '@pulumi/*', 'pulumi*']
      files: ['**/*.{tf,bicep}']
    adds_documents: [infrastructure_as_code_guide, resource_tagging_standard, cost_model]
  - id: serverless
    name: Serverless Functions
    description: Runs as functions started by events
    detect:
      packages: [serverless, '@azure/functions', azure-functions, aws-lambda-powertools, github.com/aws/aws-lambda-go]
      files: ['**/serverless.{yml,yaml}', '**/samconfig.toml']
    adds_documents: [serverless_limits_spec, idempotency_spec, cost_model]
  - id: multi_region
    name: Multi-Region
    description: Runs in more than one region
    implies: [iac]
    adds_documents: [multi_region_design, disaster_recovery_plan, data_residency_map]
  - id: private_network
    name: Private Networking
    description: Joins networks by peering, VPN or private endpoints
    adds_documents: [network_topology]
  - id: migration
    name: Migration
    description: Moves a live system to a new home
    adds_documents: [cutover_plan, backup_restore_plan]
  - id: soc2
    name: SOC 2
    description: Is in the scope of a security audit
    adds_documents: [control_matrix, access_review_procedure, change_management_policy, audit_log_spec, incident_response_plan]
