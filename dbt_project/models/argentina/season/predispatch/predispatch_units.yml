models:
  - name: predispatch_units
    description: >-
      One row per offer, month ahead and band: its mean offered power less primary regulation, and its cheapest cost at
      the Market (Anexo 37 §4, §5, §7). `unit` is empty for output that is given no reserve: forced, neither thermal nor
      hydro, or imported beyond its area's demand. No unit offers the power that it is forced to give.
