models:
  - name: charged_demand
    description: >-
      One row per consumer or exporter, day and time band. It holds the demand that pays the charge for additional
      energy, in MWh, whether or not a contract covers that demand (§2.4.7.3, Anexo 30 §7.2). Additional energy is the
      part of the losses that node factors do not pay for. The table is empty unless `transport_income` or
      `additional_energy_prices` is given.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, date, band]}
