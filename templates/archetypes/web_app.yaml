version: 1
id: web_app
name: Web Application
description: A product that people use in a browser
detect:
  packages: [next, nuxt, react-dom, vue, svelte, '@sveltejs/kit', '@angular/core', '@remix-run/*', solid-js, preact, leptos, yew]
  files: ['app/views/layouts/*', '**/templates/base.html', 'resources/views/**']
  hints: ['{,public/,src/,web/}index.html']
base_documents: [prd, ui_ux_spec, api_contract, security_privacy_review, runbook]
features:
  - id: auth
    name: Authentication & Authorization
    description: People sign in, and not all of them may do the same things
    detect:
      packages: [next-auth, '@auth/*', better-auth, passport, lucia, '@clerk/*', '@auth0/*', keycloak-js, oidc-client-ts, jsonwebtoken, bcrypt, bcryptjs, django-allauth, flask-login, pyjwt, devise]
    adds_documents: [auth_design, session_management_spec, rbac_spec]
  - id: payments
    name: Payments
    description: Takes card or wallet payments
    detect:
      packages: [stripe, '@stripe/*', braintree, '@paypal/*', '@paddle/*', '@adyen/*', '@lemonsqueezy/*', razorpay]
    adds_documents: [payment_integration_spec, pci_compliance_checklist, refund_policy]
  - id: realtime
    name: Realtime Updates
    description: Pushes changes to open pages
    detect:
      packages: [socket.io, socket.io-client, ws, pusher-js, ably, '@microsoft/signalr', y-websocket, '@liveblocks/*', channels]
    adds_documents: [realtime_protocol_spec, reconnection_spec, connection_scaling_plan]
  - id: i18n
    name: Internationalisation
    description: Runs in more than one language or region
    detect:
      packages: ['*i18next*', next-intl, react-intl, vue-i18n, '@nuxtjs/i18n', svelte-i18n, '@lingui/*', '@angular/localize', flask-babel]
    adds_documents: [localization_plan, translation_workflow, locale_formatting_rules]
  - id: pwa
    name: Progressive Web App
    description: Can be installed and used without a network
    detect:
      packages: ['workbox-*', vite-plugin-pwa, next-pwa, '@serwist/*', '@angular/service-worker']
    adds_documents: [service_worker_caching, offline_behavior_spec, web_install_spec]
  - id: analytics
    name: Analytics
    description: Records what visitors do
    detect:
      packages: [posthog-js, mixpanel-browser, '@amplitude/*', '@segment/*', react-ga4, '@vercel/analytics', plausible-tracker]
    adds_documents: [tracking_plan, consent_management_spec, metric_definitions]
