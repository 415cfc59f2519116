models:
  - name: energy_weeks
    description: >-
      One row per week that touches the month: DIFE, SEMDIFE and VALSEME over the days that are held, and the month's
      part of the first two, by demand (§2.4.7.1, §2.4.7.3.1). PMMES and %DIFE are the month's. The month before knew
      only its own days of a week that straddles the two; `restated` makes what it booked up to its part of the whole
      week.
