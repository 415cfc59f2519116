data_tests:
  - name: firm_capacity_meets_peak
    description: >-
      Firm capacity, given or worked out, covers the peak. Where it does not, consumers still buy all of their peak, and
      the excess is tariff income (ROME arts. 59, 80).

  - name: spot_market_clears
    description: >-
      What the spot market collects is what it pays, but for each line's rounding and any tariff income that has no
      transmitter to take it. Tariff income comes from the meters and the peaks, and is no plug. So this fails if any
      energy or capacity is settled twice, at the wrong node or not at all (ROME arts. 80, 82).

  - name: unconstrained_dispatch_is_current
    description: >-
      With --keep-prices the dispatch is the issued one. An earlier version could store its unconstrained dispatch under
      the wrong units, so that table is not used, and the prices that are kept may be wrong (ROME arts. 45, 50).
