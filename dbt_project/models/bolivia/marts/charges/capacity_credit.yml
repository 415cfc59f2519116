models:
  - name: capacity_credit
    description: >-
      One term per consumer and node. Generators' discounts for unavailability first pay for generated peak power. What
      is left is credited to consumers in proportion to their peaks (ROME art. 68).
    config:
      meta:
        family: capacity
        position: 120
        quantity_unit: MW
        title: {en: "Compensation to demand", es: Compensación a la demanda}
        formula:
          en: Peak × the discounts that are not spent over all peaks
          es: Potencia de punta × los descuentos no repartidos sobre la punta del sistema
        evidence: [peak_buyers]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
