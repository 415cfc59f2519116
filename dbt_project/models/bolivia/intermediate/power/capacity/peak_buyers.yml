models:
  - name: peak_buyers
    description: >-
      One row per month that is settled, consumer and node: the peak that it pays for. That is the foreseen one in this
      month, and the real one in the year that November settles again (ROME arts. 1, 61, 73).
