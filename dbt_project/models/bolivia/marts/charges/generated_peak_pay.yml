models:
  - name: generated_peak_pay
    description: >-
      One term per thermal unit that has neither firm capacity nor cold reserve and that generated in the peak band. The
      unit is paid for its mean power in that band (PPG). The price (ADIC) is the month's unavailability discounts
      divided by all such power, and is at most the basic price of peak power (ROME art. 69).
    config:
      meta:
        family: capacity
        position: 80
        quantity_unit: MW
        title: {en: "Generated peak power", es: Potencia de punta generada}
        formula:
          en: Mean power in the high block × the month's discounts over all such power, up to the basic price
          es: Potencia media en el bloque alto × los descuentos del mes sobre toda esa potencia, hasta el precio básico
        evidence: [unit_capacity]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
