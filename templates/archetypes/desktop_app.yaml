version: 1
id: desktop_app
name: Desktop Application
description: A windowed program installed on Windows, macOS or Linux
detect:
  packages: [electron, '@tauri-apps/*', tauri, 'pyqt[56]', 'pyside[26]', wxpython, eframe, iced, 'fyne.io/fyne*', 'github.com/wailsapp/wails*', '*javafx-controls']
  files: ['**/tauri.conf.json', '**/electron-builder.*', '**/MainWindow.xaml', '**/App.axaml']
  outranks: [web_app, backend_service, cli_tool]
base_documents: [prd, ui_ux_spec, architecture_overview, platform_support_matrix, installer_spec, accessibility_plan]
features:
  - id: auto_update
    name: Automatic Updates
    description: Replaces itself with new versions
    implies: [code_signing]
    detect:
      packages: [electron-updater, update-electron-app, tauri-plugin-updater, '@tauri-apps/plugin-updater']
    adds_documents: [auto_update_design, staged_rollout_plan]
  - id: code_signing
    name: Code Signing
    description: Ships signed builds
    detect:
      packages: ['@electron/notarize', '@electron/osx-sign']
    adds_documents: [code_signing_procedure]
  - id: store_only
    name: Store Distribution Only
    description: Is installed and updated through an app store alone
    implies: [code_signing]
    conflicts_with: [auto_update]
    adds_documents: [store_submission_checklist, sandbox_entitlements, privacy_policy]
  - id: local_files
    name: Documents on Disk
    description: Saves the user's work in files
    adds_documents: [file_format_spec, autosave_recovery_spec]
  - id: auth
    name: Accounts
    description: Signs in to an online account
    detect:
      packages: [keytar, keyring, '@azure/msal-node']
    adds_documents: [auth_design, credential_storage_spec]
  - id: cloud_sync
    name: Cloud Sync
    description: Keeps data in step between machines
    implies: [auth]
    adds_documents: [sync_conflict_resolution, offline_behavior_spec, local_storage_migration]
  - id: plugins
    name: Plugins
    description: Loads code written by others
    adds_documents: [plugin_api_spec, plugin_trust_model]
  - id: licensing
    name: Paid Licences
    description: Is unlocked by a key or a subscription
    adds_documents: [license_activation_spec, eula, third_party_licenses]
  - id: crash_reporting
    name: Crash Reporting
    description: Sends crashes to its makers
    detect:
      packages: ['@sentry/electron', sentry, sentry-sdk, '@bugsnag/electron']
    adds_documents: [crash_reporting_plan, telemetry_disclosure]
  - id: webview
    name: Web View
    description: Draws its interface with web technology
    detect:
      packages: [electron, '@tauri-apps/*', tauri, 'github.com/wailsapp/wails*']
    adds_documents: [ipc_security_spec]
  - id: os_integration
    name: System Integration
    description: Uses the tray, file associations or global shortcuts
    detect:
      packages: [auto-launch, pystray, 'tauri-plugin-{autostart,global-shortcut,deep-link}']
    adds_documents: [os_integration_spec, keyboard_shortcut_map]
