name: despacho
profile: despacho
model-paths: [models]
macro-paths: [macros]
test-paths: [tests]

flags:
  send_anonymous_usage_stats: false
  version_check: false

models:
  despacho:
    +materialized: replaced_table
