models:
  - name: buyer_limits
    description: >-
      One row per buyer and requirement: its cover (§4.4.1), what it may contract (§4.6.2, §4.6.3), and a distributor's
      terms and curves (§4.5.2.2, §4.5.2.3).
