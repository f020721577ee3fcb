name: airledger
version: 0.1.0
profile: airledger
require-dbt-version: [">=1.11.0", "<2.0.0"]

flags:
  send_anonymous_usage_stats: false
  # Writing a debug log of every statement takes a tenth of a build. --log-level-file debug brings it back.
  log_level_file: info
  require_generic_test_arguments_property: true

on-run-end:
  - "{{ airledger.log_problems(results) }}"

seeds:
  airledger:
    +schema: seeds
    # A host project gets the studies only if it asks. Here, only the profile tells a host from a checkout.
    inputs: &studies
      +enabled: "{{ var('airledger_studies', target.profile_name == 'airledger') | as_bool }}"
    published: *studies

models:
  airledger:
    +materialized: table
    inputs: {+schema: inputs}
    dimensions: {+schema: dimensions}
    studies: {+schema: studies}
    methods: {+schema: methods}
    ledger: {+schema: ledger}
    planning: {+schema: planning}
    reconciliation: {+schema: reconciliation}
    marts:
      +schema: marts
      +materialized: view
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}

data_tests:
  airledger:
    # Warnings are kept in the database, where the report and analysts read them.
    +schema: warnings
    warnings:
      +severity: warn
      +store_failures: true

unit_tests:
  airledger:
    # They need the macro that compares doubles to twelve digits, which dbt finds only in the root project.
    +enabled: "{{ (target.profile_name == 'airledger') | as_bool }}"
