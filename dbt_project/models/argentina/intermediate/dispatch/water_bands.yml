models:
  - name: water_bands
    description: >-
      One row per declared band of water or of pumping: its energy in the month and its value, each cut to what may be
      offered (Anexo 22 §3.4–3.6). Pumping bands count only beside declared water.
