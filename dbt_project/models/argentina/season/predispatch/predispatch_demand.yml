models:
  - name: predispatch_demand
    description: >-
      One row per area, month of the year ahead, typical day and hour, with the demand that the predispatch must meet.
      `mw` is for the mean year, and is the forecast demand less firm imports (Anexo 37 §3). `dry_mw` is for the dry
      year. It adds the trade that the market backs and, in the Market's area, the primary, secondary and operating
      reserves (Anexo 21 §4.2). Imports beyond an area's demand are not here, but are an offer in `predispatch_units`.
    data_tests:
      - unique_key:
          arguments: {columns: [area, month, day_type, hour]}
