name: despacho
profile: despacho
# A country's folders give the models that the shared ones read, under the same names.
model-paths:
  - models/staging
  - models/intermediate/dispatch
  - models/intermediate/metering
  - models/marts/ledger
  - models/marts/prices
  - models/season/outlook
  - models/season/water
  - "models/intermediate/{{ env_var('DESPACHO_COUNTRY') }}"
  - "models/marts/{{ env_var('DESPACHO_COUNTRY') }}"
  - "models/season/{{ env_var('DESPACHO_COUNTRY') }}"
macro-paths: [macros]
test-paths: [tests]

flags:
  send_anonymous_usage_stats: false
  version_check: false

models:
  despacho:
    +materialized: replaced_table
