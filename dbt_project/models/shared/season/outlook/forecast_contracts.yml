models:
  - name: forecast_contracts
    description: >-
      One row per row of a supply contract and hour of the year ahead, with the energy that the contract delivers on the
      forecast demand (§2.1, §4.5.2.5). It covers firm imports and exports for the whole year, and distributors'
      purchases for the quarters that are priced. `direction` is `import`, `export`, or empty for a contract within the
      country. If an import or export adds up to more than its stated monthly energy, all its hours are scaled down in
      proportion.
    config:
      meta:
        no_key: >-
          In Bolivia one contract may have a row for each node of delivery in the same hour, and later models sum the
          rows.
