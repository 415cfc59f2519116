models:
  - name: committee_fee
    description: >-
      One term per agent that has transactions. The agents pay the monthly budget of the Committee, which operates the
      market, in proportion to the value of their transactions (ROME art. 84). The shares are in whole cents and add up
      to the budget. The quantity is the amount itself, at a price of 1.
    config:
      meta:
        family: committee
        position: 200
        quantity_unit: ''
        title: {en: "The Committee's costs", es: Cargo por costos del Comité}
        formula:
          en: The monthly budget × its part of all transactions
          es: El presupuesto mensual × su parte de todas las transacciones
        evidence: [transactions]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
