models:
  - name: tariff_prices
    description: >-
      One row per distributor that has tariff ratios, and time band, with the reference prices for its end users'
      tariffs in the season's first quarter (§2.13.1, §2.13.2). There are no rows unless the season sets prices of
      power.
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
      - name: power_price
        data_type: decimal(24,6)
        description: >-
          The reference price of power ($POTREF), in currency per MW a month. It is PMESBAS times REL1, plus PESTRES and
          PESTSER, all times the node's adaptation factor. It is the same in every band.
      - name: working_share
        data_type: decimal(24,12)
        description: >-
          The share of the band's energy that falls on working days, after the contracts in the tariffs are taken out
          (RELB), from 0 to 1. It is 0 in the valley band, and where those contracts leave no energy.
      - name: energy_price
        data_type: decimal(24,6)
        description: >-
          The reference price of energy ($PEST), in currency per MWh. It is the seasonal price (PEST), plus PERDEST
          where that is set, plus PHRCONF times the adaptation factor times `working_share`.
