version: 1
id: data_pipeline
name: Data Pipeline
description: Jobs that move and transform data for others to use
detect:
  packages: ['apache-airflow*', dagster, prefect, luigi, 'dbt-*', dlt, pyspark, apache-beam, apache-flink, kedro, '*flink-streaming*', '*spark-sql*']
  files: ['**/dbt_project.yml', '**/dags/*.py', '**/meltano.yml']
  outranks: [cli_tool, backend_service]
base_documents: [pipeline_design, source_inventory, data_contracts, data_quality_rules, data_dictionary, freshness_sla, runbook]
features:
  - id: batch
    name: Scheduled Batches
    description: Runs on a timetable
    detect:
      packages: ['apache-airflow*', dagster, prefect, luigi]
      files: ['**/dags/*.py']
    adds_documents: [orchestration_schedule, backfill_procedure]
  - id: streaming
    name: Streaming
    description: Processes events as they arrive
    detect:
      packages: [confluent-kafka, 'kafka-python*', apache-flink, bytewax, quixstreams, '*kafka-streams', '*flink-streaming*']
    adds_documents: [delivery_guarantees, late_data_policy, stream_state_recovery, dead_letter_handling]
  - id: cdc
    name: Change Data Capture
    description: Follows a database's log of changes
    implies: [streaming]
    detect:
      packages: ['*debezium*', mysql-replication]
    adds_documents: [cdc_design, schema_evolution_policy]
  - id: warehouse
    name: Warehouse
    description: Feeds tables for reports and analysts
    detect:
      packages: ['dbt-*', 'snowflake-*', google-cloud-bigquery, redshift-connector]
      files: ['**/dbt_project.yml']
    adds_documents: [dimensional_model, metric_definitions, cost_model]
  - id: data_lake
    name: Data Lake
    description: Keeps tables as files in object storage
    detect:
      packages: [delta-spark, deltalake, pyiceberg]
    adds_documents: [partitioning_compaction_plan, schema_evolution_policy, data_retention_policy]
  - id: pii
    name: Personal Data
    description: Carries data about identifiable people
    implies: [governance]
    detect:
      packages: ['presidio-*']
    adds_documents: [data_classification, anonymization_spec, data_retention_policy]
  - id: gdpr
    name: GDPR
    description: Some of those people are in the EU or the UK
    implies: [pii]
    adds_documents: [gdpr_compliance_checklist, data_subject_request_flow, data_processing_agreement, dpia]
  - id: governance
    name: Governance
    description: Must account for where data goes and who reads it
    detect:
      packages: ['openlineage-*', acryl-datahub]
    adds_documents: [data_lineage, data_access_policy]
  - id: exports
    name: Outbound Feeds
    description: Delivers data to partners or business tools
    adds_documents: [data_export_spec]
