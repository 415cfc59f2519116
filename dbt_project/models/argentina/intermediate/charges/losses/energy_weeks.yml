models:
  - name: energy_weeks
    description: >-
      One row per week that has a day in the month. It holds the week's unexplained losses (DIFE), their cost (SEMDIFE)
      and the price that recovers that cost from demand (VALSEME), and the month's part of the losses and of the cost
      (§2.4.7.1, §2.4.7.3.1). A week that spans two months is valued in the first month from that month's days alone.
      The second month values the whole week, and `restated` corrects what the first month booked.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [week_start]}
    columns:
      - name: week_start
        data_type: date
        description: '{{ doc("week_start") }}'
      - name: days_held
        data_type: bigint
        description: >-
          The number of the week's days that the figures cover, from 1 to 7. Days of the month before count once that
          month is on record. Days of the next month never count.
      - name: difference_mwh
        data_type: decimal(38,12)
        description: >-
          DIFE, the losses that node factors do not explain over those days, in MWh. It is negative where node factors
          imply more losses than the meters show.
      - name: difference
        data_type: decimal(38,12)
        description: >-
          SEMDIFE, in currency. It is generation less demand, both at node prices, plus the variable income of
          transport. It is positive where money is missing, and negative where money is left over.
      - name: demand_mwh
        data_type: decimal(24,6)
        description: The demand and exports that pay for additional energy over those days, in MWh.
      - name: month_demand_mwh
        data_type: decimal(24,6)
        description: The part of `demand_mwh` that falls in this month, in MWh.
      - name: price
        data_type: decimal(24,6)
        description: >-
          VALSEME, in currency per MWh: `difference` divided by `demand_mwh`. It may be negative, and is 0 in a week
          with no demand.
      - name: month_difference_mwh
        data_type: decimal(24,6)
        description: This month's part of `difference_mwh`, in proportion to demand, in MWh.
      - name: month_difference
        data_type: decimal(24,6)
        description: This month's part of `difference`, in proportion to demand, in currency.
      - name: restated
        data_type: decimal(26,6)
        description: >-
          The correction to the month before, in currency: that month's part of the whole week's `difference`, less what
          it booked from its own days. It is 0 where the week has no demand on record in the month before.
      - name: mean_spot_price
        data_type: decimal(24,6)
        description: >-
          PMMES, the month's mean spot price at the Market, weighted by demand, in currency per MWh. It is the same in
          every row, and is empty where the month has no demand.
      - name: price_share
        data_type: decimal(38,12)
        description: >-
          %DIFE, the month's cost per MWh of unexplained losses divided by `mean_spot_price`, as a ratio in which 1 is
          100 %. It is the same in every row. It is empty where those losses or that price are zero or unknown.
