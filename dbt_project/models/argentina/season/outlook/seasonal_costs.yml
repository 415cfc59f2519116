models:
  - name: seasonal_costs
    description: >-
      One row per thermal unit, fuel, week and band: CVPE, which is that week's CVPD a year before, moved as the plant's
      reference price has, else its cost in the predispatch; and CMM, which is that at the Market (§2.4.3.1; Anexo 13
      §6.4).
