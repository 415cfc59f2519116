models:
  - name: capacity_credit
    description: >-
      One term per consumer and node: its part of the discounts that are not spent, by peak (ROME art. 68).
    config:
      meta:
        family: capacity
        quantity_unit: MW
        title: {en: "Compensation to demand", es: Compensación a la demanda}
        formula:
          en: Peak × the discounts that are not spent over all peaks
          es: Potencia de punta × los descuentos no repartidos sobre la punta del sistema
        evidence: [peak_buyers]
