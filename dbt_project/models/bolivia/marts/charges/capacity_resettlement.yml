models:
  - name: capacity_resettlement
    description: >-
      One term per party, unit, month of the year before and amount for capacity, in November: as worked out again, less
      as billed, with no interest (ROME arts. 61, 71).
    config:
      meta:
        family: capacity
        quantity_unit: ''
        title: {en: "Yearly re-settlement", es: Reliquidación anual}
        formula:
          en: Each amount for capacity from November to October with the real peak, less what was billed
          es: Cada monto de potencia de noviembre a octubre con la punta real, menos lo facturado
        evidence: [unit_capacity, peak_buyers]
