models:
  - name: applied_tariff_ratios
    description: >-
      One row per distributor and time band, with the three ratios that turn seasonal prices into reference prices for
      its tariffs (§2.13.3). They come from the input table `tariff_ratios` if it lists the distributor. Otherwise they
      come from its metered demand in the same quarter of the last `tariff_ratio_years` years, as a mean. A past quarter
      counts only if all three of its months are on record.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, band]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: paid_hours_ratio
        data_type: decimal(24,12)
        description: >-
          The distributor's mean demand in the paid hours divided by its highest demand in those hours (REL1), as a
          share from 0 to 1. It is the same in every band.
      - name: band_ratio
        data_type: decimal(24,12)
        description: The share of the quarter's energy that falls in this band (REL2), from 0 to 1.
      - name: working_ratio
        data_type: decimal(24,12)
        description: The share of this band's energy that falls on working days (REL3), from 0 to 1.
