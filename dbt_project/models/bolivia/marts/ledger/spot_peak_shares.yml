models:
  - name: spot_peak_shares
    description: >-
      One row per generator with firm capacity that it has not contracted: its part of the peak that consumers buy in
      the spot market (ROME art. 73). A distributor's contracts serve its demand, and leave its own units' as it is
      (art. 11).
