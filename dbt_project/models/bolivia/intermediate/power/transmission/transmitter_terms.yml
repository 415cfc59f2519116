models:
  - name: transmitter_terms
    description: >-
      One row per term of transmission's amounts at the peak, in each month of `capacity_months` (ROME art. 80).
      `peak_tariff_income` is, for each transmitter and node, the peak withdrawn less the firm capacity before
      discounts, plus the net flow out to other grids, at the node's price. `consumer_toll` is the toll that each
      consumer pays on its peak, and `peak_toll_income` is the same amount as the transmitter receives it. November
      settles the past year again at October's tolls (art. 61).
    data_tests:
      - unique_key:
          arguments: {columns: [month, concept, party, node, detail]}
