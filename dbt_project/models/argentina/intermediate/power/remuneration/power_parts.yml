models:
  - name: power_parts
    description: >-
      One or two rows per evaluation: the power paid at the guaranteed price, and that at the base price (Res. 31/2020,
      Anexo II §5.3–5.4). Short of its DIGO, a unit gets the better of the two for all its power.
