models:
  - name: applied_tariff_ratios
    description: >-
      One row per distributor and band: REL1, REL2 and REL3 as given, else from this quarter a year before, or from the
      mean of two years (§2.13.3). Only a quarter that is wholly on record counts.
