models:
  - name: hours
    description: >-
      One row per hour of the month, with its time band. Capítulo 1 names the bands; their hours are parameters.
