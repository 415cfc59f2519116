name: despacho
profile: despacho

# dbt parses one country at a time, because each country supplies tables that the shared models read by name, such as
# `costs` and `market_prices`. Set DESPACHO_COUNTRY=bolivia for Bolivia.
model-paths:
  - models/shared
  - "models/{{ env_var('DESPACHO_COUNTRY', 'argentina') }}"
test-paths:
  - tests/inputs/shared
  - "tests/inputs/{{ env_var('DESPACHO_COUNTRY', 'argentina') }}"
  - tests/dispatch
  - tests/results/shared
  - "tests/results/{{ env_var('DESPACHO_COUNTRY', 'argentina') }}"
macro-paths: [macros]
analysis-paths: [analyses]

flags:
  send_anonymous_usage_stats: false
  version_check: false
  # The ledger reads every model in the folder of charges. A partial parse would not notice a new one.
  partial_parse: false
  # Bolivia has no models in some of the folders that are configured below.
  warn_error_options:
    silence: [UnusedResourceConfigPath]

quoting:
  database: false
  schema: false
  identifier: false

# The tags say which kind of period builds a model: a month, a season, a programme (a week or a day), a day's results,
# or a season's update. Each kind also builds the models that its own models read.
# The groups are those of Dagster's graph, and models/shared/_groups.yml describes them.
models:
  despacho:
    +materialized: replaced_table
    staging: {+tags: month, +group: inputs}
    intermediate:
      +tags: month
      metering: {+group: metering}
      costs: {+group: costs}
      contracts: {+group: contracts}
      dispatch: {+group: dispatch}
      prices: {+group: prices}
      trades: {+group: trades}
      power: {+group: power}
      charges: {+group: charges}
      ledger: {+group: ledger}
    marts:
      +tags: month
      dispatch: {+group: dispatch}
      prices: {+group: prices}
      trades: {+group: trades}
      power: {+group: power}
      charges: {+group: charges, +tags: charge}
      ledger: {+group: ledger}
    season: {+tags: season}
    programme:
      +tags: programme
      forecasts: {+group: metering}
      published: {+group: dispatch}
    results: {+tags: results, +group: ledger}

# A test of inputs or results is a month's, unless it has another kind's tag. One that serves a month and a season has
# both tags. A week, a day and a day's results also have each test of a month whose models they build.
data_tests:
  despacho:
    season: {+tags: season}
    programme: {+tags: programme}
    daily: {+tags: results}
