models:
  - name: tariffs
    description: >-
      One row per price of Res. 31/2020, under `ar-2020`. The prices are the parameters whose unit is in pesos. Each has
      its value for this month, after indexation (Res. 31/2020, Anexo VI) and after any general rise in the parameter
      `generator_price_factor`.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [parameter]}
    columns:
      - name: parameter
        data_type: varchar
        description: The name of the parameter, such as `base_price_cc_large` or `energy_price_gas`.
      - name: price
        data_type: decimal(24,6)
        description: >-
          The price in this month, in pesos. Base, guaranteed and loan prices for power are per MW for the month. Peak
          prices are per MW, energy and operated prices are per MWh, and the condenser's price is per MVArh. It is empty
          where the resolution gives no price and the workspace gives none either.
      - name: price_level
        data_type: decimal(38,12)
        description: >-
          The factor that multiplied the parameter's value: `generator_price_factor` times the indexation. It is 1 where
          neither changes the prices.
