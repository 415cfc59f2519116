models:
  - name: tariff_prices
    description: >-
      One row per distributor with ratios, and band: the quarter's reference prices for its tariffs, $POTREF by MW and
      month (§2.13.1) and $PEST (§2.13.2). PERDEST counts where it is set.
