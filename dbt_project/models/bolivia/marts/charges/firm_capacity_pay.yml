models:
  - name: firm_capacity_pay
    description: >-
      One term per unit with firm capacity. The unit is paid for its firm capacity (PF) at its node's price of peak
      power (PNP). The factor is the share that is left after the discounts for unavailability (ROME art. 68).
    config:
      meta:
        family: capacity
        position: 60
        quantity_unit: MW
        title: {en: "Firm capacity", es: Potencia firme remunerada}
        formula:
          en: Firm capacity × the node's price × what unavailability leaves
          es: Potencia firme × el precio de nodo × lo que dejan los descuentos por indisponibilidad
        evidence: [unit_capacity, assigned_capacity, inputs.availability]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
