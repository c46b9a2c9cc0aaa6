version: 1
id: backend_service
name: Backend Service
description: A long-running server that other programs call
detect:
  packages: [express, fastify, koa, hono, '@hapi/hapi', '@nestjs/core', '@apollo/server', fastapi, flask, django, litestar, axum, actix-web, rocket, github.com/gin-gonic/gin, 'github.com/labstack/echo*', 'github.com/go-chi/chi*', 'github.com/gofiber/fiber*', github.com/gorilla/mux, '*spring-boot-starter-web*']
  hints: [Procfile, '{,api/}openapi.{yaml,yml,json}', '**/{server,routes,handler}.{go,ts,js,py}', '**/Controllers/*.{cs,php}']
base_documents: [architecture_overview, api_contract, data_model, runbook, incident_response_plan, observability_plan]
features:
  - id: auth
    name: Authentication & Authorization
    description: Callers prove who they are and have different rights
    detect:
      packages: [jose, jsonwebtoken, passport, '@nestjs/jwt', '@fastify/jwt', pyjwt, python-jose, authlib, 'github.com/golang-jwt/*', '*spring-boot-starter-security']
    adds_documents: [auth_design, rbac_spec, service_credentials_spec]
  - id: gdpr
    name: GDPR
    description: Holds personal data of people in the EU or the UK
    adds_documents: [gdpr_compliance_checklist, data_subject_request_flow, data_processing_agreement]
  - id: async_jobs
    name: Background Jobs
    description: Does work from a queue, outside the request
    detect:
      packages: [bullmq, bull, pg-boss, agenda, graphile-worker, celery, rq, dramatiq, arq, sidekiq, github.com/hibiken/asynq, github.com/riverqueue/river]
    adds_documents: [job_queue_spec, retry_backoff_policy, dead_letter_handling]
  - id: event_driven
    name: Events
    description: Publishes or consumes messages through a broker
    detect:
      packages: [kafkajs, amqplib, nats, confluent-kafka, aiokafka, pika, rdkafka, github.com/segmentio/kafka-go, github.com/ibm/sarama, github.com/nats-io/nats.go, '*spring-kafka']
    adds_documents: [event_catalog, delivery_guarantees, schema_evolution_policy, dead_letter_handling]
  - id: database
    name: Own Database
    description: Is the keeper of data that exists nowhere else
    detect:
      packages: [pg, mysql2, mongoose, '@prisma/client', typeorm, drizzle-orm, knex, sequelize, sqlalchemy, sqlmodel, alembic, 'psycopg*', sqlx, diesel, gorm.io/gorm, 'github.com/jackc/pgx*', '*spring-boot-starter-data-jpa']
    adds_documents: [database_migration_policy, backup_restore_plan]
  - id: caching
    name: Caching
    description: Keeps copies of data to answer sooner
    detect:
      packages: [cache-manager, keyv, memjs, pymemcache, django-redis, flask-caching, '*spring-boot-starter-cache']
    adds_documents: [caching_strategy]
  - id: multi_tenant
    name: Multi-Tenant
    description: One deployment serves many customers
    implies: [auth]
    conflicts_with: [single_tenant]
    detect:
      packages: [django-tenants, acts_as_tenant]
    adds_documents: [tenant_isolation_design, tenant_lifecycle, usage_quotas]
  - id: single_tenant
    name: Single-Tenant
    description: Every customer runs a copy that serves them alone
    adds_documents: [self_hosting_guide, upgrade_guide, configuration_reference]
  - id: public_api
    name: Public API
    description: Developers outside the organisation build on it
    implies: [auth, rate_limiting]
    adds_documents: [api_versioning_policy, error_catalog, developer_onboarding_guide]
  - id: rate_limiting
    name: Rate Limiting
    description: Refuses callers that ask too often
    detect:
      packages: ['*rate-limit*', '@fastify/rate-limit', '@nestjs/throttler', slowapi, flask-limiter]
    adds_documents: [rate_limit_policy]
  - id: webhooks
    name: Outgoing Webhooks
    description: Calls customers' URLs when something happens
    implies: [async_jobs]
    adds_documents: [webhook_delivery_spec]
  - id: payments
    name: Payments
    description: Charges, refunds or pays out money
    detect:
      packages: [stripe, braintree, '@adyen/*', razorpay, 'github.com/stripe/stripe-go*']
    adds_documents: [payment_integration_spec, pci_compliance_checklist, refund_policy, idempotency_spec, ledger_reconciliation]
  - id: high_availability
    name: High Availability
    description: Has promised to stay up through failures and peaks
    adds_documents: [slo, capacity_plan, disaster_recovery_plan, load_test_plan]
  - id: hipaa
    name: HIPAA
    description: Handles health information regulated in the United States
    implies: [audit_logging]
    adds_documents: [hipaa_risk_analysis, breach_notification_procedure, data_retention_policy]
  - id: audit_logging
    name: Audit Logging
    description: Must be able to show who did what
    implies: [auth]
    adds_documents: [audit_log_spec]
