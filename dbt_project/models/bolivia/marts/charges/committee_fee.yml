models:
  - name: committee_fee
    description: >-
      One term per agent: the Committee's monthly budget, by its part of all transactions (ROME art. 84).
    config:
      meta:
        family: committee
        quantity_unit: ''
        title: {en: "The Committee's costs", es: Cargo por costos del Comité}
        formula:
          en: The monthly budget × its part of all transactions
          es: El presupuesto mensual × su parte de todas las transacciones
        evidence: [transactions]
