models:
  - name: weekly_units
    description: >-
      One row per unit, week and time band (§2.2; Anexo 37 §4). `role` is `thermal`, `hydro` (with a reservoir) or
      `taken` (not dispatched). `available_mw` is the week's mean power after outages. `offered_mw` is what the unit
      offers for medium-term reserve. If its generator breached a reserve in the same week a year before, the offer is
      limited to the unit's availability in that week. `taken_mw` is the output that is not dispatched. It comes from
      `unit_outlook`, or else, for a unit that is not thermal, from the latest record of that calendar month.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, week_start, band]}
