models:
  - name: spot_power_purchase
    description: >-
      One term per pumped-storage unit, firm export or firm import, and paid interval. The power that it takes from the
      spot market is charged at the price of power ($PPAD) times the node's adaptation factor (§2.5.3.2.3).
    config:
      meta:
        family: power
        position: 180
        quantity_unit: MW·h
        title: {en: Power for pumping and trade, es: Potencia despachada por bombeo e intercambios}
        formula:
          en: Sum over the paid hours of power taken from the spot market × $PPAD × the adaptation factor
          es: Suma en las horas remuneradas de la potencia tomada del mercado spot × $PPAD × el factor de adaptación
        evidence: [spot_power, commitments, border_flows, energy]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
