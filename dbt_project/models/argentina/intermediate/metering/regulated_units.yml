models:
  - name: regulated_units
    description: >-
      One row per unit that Res. 31/2020 pays: its annex, and its class by technology and size (Anexos II §2, III §2,
      IV).
