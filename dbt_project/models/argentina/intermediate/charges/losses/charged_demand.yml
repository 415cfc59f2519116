models:
  - name: charged_demand
    description: >-
      One row per consumer or exporter, day and band: the demand that bears the charge for additional energy, whether
      contracted or not (§2.4.7.3, Anexo 30 §7.2).
