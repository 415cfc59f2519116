models:
  - name: area_shortages
    description: >-
      One row per area and spot interval in which load was really shed or operating reserve was really short (Anexo 5
      §5.4, §5.5). `share` is the part of the interval that the shortage lasted, from 0 to 1. Quarter hours are weighted
      by their demand, and the minutes of a quarter hour count equally. `cost` is the failure cost over that part,
      already multiplied by the same weights. The area's price is then its usual price times (1 − `share`), plus `cost`.
    data_tests:
      - unique_key:
          arguments: {columns: [area, start]}
