data_tests:
  - name: firm_capacity_meets_peak
    description: >-
      Firm capacity, given or worked out, covers the peak. Where it does not, consumers still pay for their whole peak,
      and what they pay beyond the firm capacity is tariff income (ROME arts. 59, 80).

  - name: spot_market_clears
    description: >-
      The spot market collects what it pays, apart from each line's rounding and any tariff income that has no
      transmitter to take it. Tariff income is worked out from the meters and the peaks, not as a balancing figure. So
      this check fails if any energy or capacity is settled twice, at the wrong node or not at all (ROME arts. 80, 82).

  - name: unconstrained_dispatch_is_current
    description: >-
      With --keep-prices, the issued dispatch does not come from a version that could store its unconstrained dispatch
      under the wrong units. If it does, that table is not used, and the kept prices may be wrong (ROME arts. 45, 50).
