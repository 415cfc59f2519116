models:
  - name: operator_charge
    description: >-
      One term per agent of the market, where the parameter `operator_budget` is set. The agent pays its share of the
      operator's monthly budget, or the minimum charge if that is more (§2.9; later Capítulo 4, §4.12.4.3).
    config:
      meta:
        family: services
        position: 250
        quantity_unit: ""
        title: {en: The operator's costs, es: Cargo por gastos del OED}
        formula:
          en: The monthly budget × its share of last month's volume (in the later text, of this month's money), or the minimum charge
          es: El presupuesto mensual × su parte del volumen del mes anterior (en el texto posterior, del importe del mes), o el cargo mínimo
        evidence: [operator_shares]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
