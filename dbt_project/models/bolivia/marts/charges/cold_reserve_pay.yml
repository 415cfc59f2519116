models:
  - name: cold_reserve_pay
    description: >-
      One term per unit: its cold reserve, after its unavailability (ROME art. 68).
    config:
      meta:
        family: capacity
        quantity_unit: MW
        title: {en: "Cold reserve", es: Reserva fría}
        formula:
          en: Cold reserve × its price at the node × (1 − unavailability)
          es: Reserva fría × su precio de nodo × (1 − indisponibilidad)
        evidence: [unit_capacity, inputs.availability]
