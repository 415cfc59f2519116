models:
  - name: reference_energy_prices
    description: >-
      One row per priced quarter and time band, with the reference price of energy at the Market (PREF, §2.4.6). It is
      the probable price at the probability that the state of the Stabilisation Fund selects. The indicative quarter
      uses the same probability as the first.
    data_tests:
      - unique_key:
          arguments: {columns: [quarter, band]}
