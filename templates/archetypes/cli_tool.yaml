version: 1
id: cli_tool
name: Command-Line Tool
description: A program that people and scripts run in a shell
detect:
  packages: [commander, yargs, '@oclif/core', cac, meow, citty, clipanion, click, typer, clap, structopt, lexopt, argh, github.com/spf13/cobra, 'github.com/urfave/cli*', github.com/alecthomas/kong, '*picocli']
  files: ['{,*/,*/*/}cli.{py,js,mjs,ts,rs}', '{,*/,*/*/}__main__.py']
  hints: ['bin/*', 'src/main.rs', '{,cmd/*/}main.go', '**/cli.{py,js,mjs,ts,rs}']
base_documents: [command_reference, output_contract, installation_guide, test_strategy, release_process, changelog]
features:
  - id: config
    name: Configuration Files
    description: Reads settings from files or the environment
    detect:
      packages: [cosmiconfig, lilconfig, conf, c12, dynaconf, confy, figment, github.com/spf13/viper, 'github.com/knadh/koanf*']
    adds_documents: [configuration_reference]
  - id: plugins
    name: Plugins
    description: Loads code written by others
    detect:
      packages: ['@oclif/plugin-plugins', pluggy, stevedore, github.com/hashicorp/go-plugin]
    adds_documents: [plugin_api_spec, plugin_trust_model]
  - id: interactive
    name: Interactive Use
    description: Asks questions or draws a full-screen interface
    detect:
      packages: [inquirer, '@inquirer/*', '@clack/prompts', enquirer, ink, questionary, textual, ratatui, dialoguer, 'github.com/charmbracelet/bubbletea*', 'github.com/charmbracelet/huh*']
    adds_documents: [terminal_ui_spec, non_interactive_mode]
  - id: shell_completion
    name: Shell Completion
    description: Completes commands and flags on Tab
    detect:
      packages: [clap_complete, argcomplete, tabtab, '@oclif/plugin-autocomplete']
      files: ['{completions,contrib/completion*}/*']
    adds_documents: [shell_completion_spec]
  - id: packaging
    name: Binary Packages
    description: Ships builds for several systems or package managers
    detect:
      files: ['.goreleaser.{yml,yaml}', dist-workspace.toml, '{,snap/}snapcraft.yaml', debian/control]
    adds_documents: [packaging_matrix, code_signing_procedure, sbom]
  - id: self_update
    name: Self-Update
    description: Downloads and installs its own new versions
    implies: [packaging]
    detect:
      packages: [self_update, '@oclif/plugin-update', 'github.com/*/*selfupdate*']
    adds_documents: [auto_update_design]
  - id: telemetry
    name: Telemetry
    description: Reports usage or crashes to its makers
    detect:
      packages: [posthog-node, posthog, '@sentry/node', sentry-sdk, '@segment/analytics-node']
    adds_documents: [telemetry_disclosure]
  - id: remote_api
    name: Hosted Service Client
    description: Signs in to a service on the internet
    detect:
      packages: [keytar, keyring, github.com/zalando/go-keyring]
    adds_documents: [credential_storage_spec, retry_backoff_policy, proxy_tls_guide]
  - id: air_gapped
    name: Air-Gapped
    description: Promises never to use the internet
    conflicts_with: [self_update, telemetry, remote_api]
    adds_documents: [offline_install_guide, sbom]
  - id: open_source
    name: Open Source
    description: Takes reports and changes from the public
    detect:
      files: ['{,.github/}{CONTRIBUTING,CODE_OF_CONDUCT}.md']
    adds_documents: [contributing_guide, security_policy, third_party_licenses]
