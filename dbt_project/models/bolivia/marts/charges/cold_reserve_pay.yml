models:
  - name: cold_reserve_pay
    description: >-
      One term per unit in cold reserve. The unit is paid for its cold reserve (PRF) at its node's price of cold
      reserve, reduced by its scheduled and forced unavailability (ROME art. 68).
    config:
      meta:
        family: capacity
        position: 70
        quantity_unit: MW
        title: {en: "Cold reserve", es: Reserva fría}
        formula:
          en: Cold reserve × its price at the node × (1 − unavailability)
          es: Reserva fría × su precio de nodo × (1 − indisponibilidad)
        evidence: [unit_capacity, inputs.availability]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
