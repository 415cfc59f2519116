models:
  - name: cold_reserve_charge
    description: >-
      One term per consumer and node. Consumers pay for all the cold reserve in proportion to their peaks
      (ROME art. 62).
    config:
      meta:
        family: capacity
        position: 110
        quantity_unit: MW
        title: {en: "Charge for cold reserve", es: Cargo por reserva fría}
        formula:
          en: Peak × the pay for cold reserve over all peaks
          es: Potencia de punta × la remuneración de reserva fría sobre la punta del sistema
        evidence: [peak_buyers]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
