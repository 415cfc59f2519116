models:
  - name: unit_conditions
    description: >-
      One row per thermal unit and hour, with its capacity and heat rates at that hour's temperature, and its variable
      cost at full load (CV; ROME arts. 24, 25, 27). Figures are interpolated linearly between the temperatures in
      `unit_ratings`, and a temperature beyond them takes the nearest rating. Where no temperature is given, as in a
      season, the mean of the unit's rated temperatures is used.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
