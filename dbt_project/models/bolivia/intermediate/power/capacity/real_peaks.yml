models:
  - name: real_peaks
    description: >-
      One row per month of the year before, consumer and node at which it was billed, in November: its demand at that
      year's highest hour, as metered or as `final_mw` gives it (ROME arts. 1, 61). A consumer that came or left took
      nothing at that hour. Demand at a node where it was not billed in a month goes to the nodes where it was.
