models:
  - name: generated_peak_pay
    description: >-
      One term per unit: its generated peak power at ADIC (ROME art. 69).
    config:
      meta:
        family: capacity
        quantity_unit: MW
        title: {en: "Generated peak power", es: Potencia de punta generada}
        formula:
          en: Mean power in the high block × the month's discounts over all such power, up to the basic price
          es: Potencia media en el bloque alto × los descuentos del mes sobre toda esa potencia, hasta el precio básico
        evidence: [unit_capacity]
