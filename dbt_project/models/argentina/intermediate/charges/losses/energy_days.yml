models:
  - name: energy_days
    description: >-
      One row per day: the losses that node factors do not explain, and the money that is missing for them (§2.4.7.1).
      Losses rise with the square of a flow, so the factors imply half of what they charge for.
