models:
  - name: consumer_terms
    description: >-
      One row per term of consumers' charges for capacity, by month in `capacity_months`, agent and node.
      `peak_purchase` is the peak that a consumer's contracts do not cover (ROME art. 73). `contract_peak_purchase` is
      the peak that a seller buys for each contract (art. 75). `cold_reserve_charge` shares the pay for cold reserve
      among consumers by their peaks (art. 62). `capacity_credit` returns to them, also by their peaks, the
      unavailability discounts that were not spent on generated peak power (art. 68).
    config:
      meta:
        no_key: >-
          A contract whose kind or node of delivery differs between its rows has several terms at one node, and later
          models sum them.
