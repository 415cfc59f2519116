models:
  - name: probable_failure
    description: >-
      One row per week, failure step and exceedance: ENSPROB, the energy not served (§2.4.3.3).
