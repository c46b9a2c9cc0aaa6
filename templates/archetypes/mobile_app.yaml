version: 1
id: mobile_app
name: Mobile Application
description: An app for phones and tablets, delivered through a store
detect:
  packages: [react-native, expo, '@capacitor/{ios,android}', '@nativescript/core']
  files: ['**/src/main/AndroidManifest.xml', '**/LaunchScreen.storyboard']
  outranks: [web_app]
  hints: ['**/*.xcodeproj/project.pbxproj', pubspec.yaml]
base_documents: [prd, ui_ux_spec, navigation_map, platform_support_matrix, privacy_policy, permissions_rationale, store_submission_checklist, staged_rollout_plan, accessibility_plan]
features:
  - id: backend
    name: Own Backend
    description: Talks to a server of yours
    adds_documents: [api_contract, forced_upgrade_policy]
  - id: auth
    name: Accounts
    description: People sign up and sign in
    implies: [backend]
    detect:
      packages: [expo-auth-session, react-native-app-auth, '@react-native-firebase/auth', '@clerk/clerk-expo', react-native-keychain]
    adds_documents: [auth_design, credential_storage_spec, account_deletion_flow]
  - id: push_notifications
    name: Push Notifications
    description: Reaches users while the app is closed
    implies: [deep_links]
    detect:
      packages: [expo-notifications, '@react-native-firebase/messaging', react-native-onesignal, '@capacitor/push-notifications']
    adds_documents: [push_notification_spec]
  - id: deep_links
    name: Deep Links
    description: Opens on a given screen from outside
    detect:
      packages: [react-native-branch]
      files: ['**/{apple-app-site-association,assetlinks.json}']
    adds_documents: [deep_link_spec]
  - id: offline
    name: Offline Use
    description: Takes changes without a network and syncs them later
    implies: [backend]
    detect:
      packages: ['@nozbe/watermelondb', rxdb, '@powersync/*']
    adds_documents: [offline_behavior_spec, sync_conflict_resolution, local_storage_migration]
  - id: in_app_purchases
    name: In-App Purchases
    description: Sells items or subscriptions through the store
    detect:
      packages: [react-native-iap, react-native-purchases, expo-iap]
      files: ['**/*.storekit']
    adds_documents: [in_app_purchase_spec, subscription_lifecycle, refund_policy]
  - id: location
    name: Location
    description: Uses where the device is
    detect:
      packages: [expo-location, '*geolocation*', '@*/geolocation']
    adds_documents: [location_data_policy, background_work_budget]
  - id: analytics
    name: Analytics
    description: Records use and crashes
    detect:
      packages: ['@react-native-firebase/{analytics,crashlytics}', posthog-react-native, '@amplitude/*', '@sentry/react-native']
    adds_documents: [tracking_plan, consent_management_spec, crash_reporting_plan]
  - id: targeted_ads
    name: Targeted Advertising
    description: Shows adverts chosen from the user's behaviour
    implies: [analytics]
    detect:
      packages: [react-native-google-mobile-ads, react-native-applovin-max]
    adds_documents: [ad_placement_policy]
  - id: children
    name: Made for Children
    description: Is aimed at people under thirteen
    conflicts_with: [targeted_ads]
    adds_documents: [child_privacy_compliance, age_rating_submission]
  - id: i18n
    name: Internationalisation
    description: Runs in more than one language or region
    detect:
      packages: ['*i18next*', expo-localization, react-native-localize, '@lingui/*']
      files: ['**/res/values-??/strings.xml', '**/l10n.yaml']
    adds_documents: [localization_plan, translation_workflow, locale_formatting_rules]
