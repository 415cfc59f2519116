models:
  - name: firm_capacity_pay
    description: >-
      One term per unit: its firm capacity at its node's price, after discounts (ROME art. 68).
    config:
      meta:
        family: capacity
        quantity_unit: MW
        title: {en: "Firm capacity", es: Potencia firme remunerada}
        formula:
          en: Firm capacity × the node's price × what unavailability leaves
          es: Potencia firme × el precio de nodo × lo que dejan los descuentos por indisponibilidad
        evidence: [unit_capacity, assigned_capacity, inputs.availability]
