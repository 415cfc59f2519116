models:
  - name: power_demand
    description: >-
      One row per consumer: COMPOT, its demand in the paid hours less its imports (§2.5.3.2.2); and REQMAX, the larger
      of its declared and its highest power in them, both less the imports that the market does not back (§2.5.3.1.2).
