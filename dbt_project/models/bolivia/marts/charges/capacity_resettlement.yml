models:
  - name: capacity_resettlement
    description: >-
      One term per party, unit, month of the past year and charge for capacity whose amount has changed. Only November
      has terms. Each month's amount is worked out again with the year's real peak, and the term is that amount less
      what was billed, with no interest (ROME arts. 61, 71). `detail` names the month and the charge. The quantity is
      the amount itself, at a price of 1.
    config:
      meta:
        family: capacity
        position: 130
        quantity_unit: ''
        title: {en: "Yearly re-settlement", es: Reliquidación anual}
        formula:
          en: Each amount for capacity from November to October with the real peak, less what was billed
          es: Cada monto de potencia de noviembre a octubre con la punta real, menos lo facturado
        evidence: [unit_capacity, peak_buyers]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
