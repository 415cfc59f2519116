models:
  - name: predispatch_hydro
    description: >-
      One row per unit with a reservoir and month of the year ahead, with the energy that its river gives in an average
      week of that month, net of pumped water. `mean_mwh` is based on each week's median over the historical years,
      simulated from typical opening volumes (Anexo 37 §7). `dry_mwh` is from `dry_year`, the year with the least hydro
      generation, simulated from the forecast opening volumes (Anexo 21 §4.4). There are no rows unless
      `availability_offers` is given.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, month]}
