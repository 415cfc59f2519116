models:
  - name: reserve_pay
    description: >-
      One row per unit, service and interval that is paid: its reserve at the Market's price for it, and the factor that
      takes that to its node (§2.5.2.4; Anexo 36 §6.4, §6.5). The later text pays three services in every hour and with
      no factor, and regulation only by Anexo 23 (later §6.3).
