name: despacho
profile: despacho
# A country's folders give the models that the shared ones read, under the same names.
model-paths:
  - models/shared
  - "models/{{ env_var('DESPACHO_COUNTRY', 'argentina') }}"
macro-paths: [macros]
test-paths:
  - tests/inputs/shared
  - "tests/inputs/{{ env_var('DESPACHO_COUNTRY', 'argentina') }}"
  - tests/dispatch
  - tests/results/shared
  - "tests/results/{{ env_var('DESPACHO_COUNTRY', 'argentina') }}"

flags:
  send_anonymous_usage_stats: false
  version_check: false

models:
  despacho:
    +materialized: replaced_table
