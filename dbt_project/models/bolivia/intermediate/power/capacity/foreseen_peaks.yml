models:
  - name: foreseen_peaks
    description: >-
      One row per consumer and node: its peak as foreseen and billed, and its demand at this month's highest hour (ROME
      arts. 1, 73). A peak that is given with no node is shared among the consumer's nodes by that demand, or by the
      month's energy if it took nothing in that hour.
