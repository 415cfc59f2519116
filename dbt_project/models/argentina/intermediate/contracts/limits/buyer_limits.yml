models:
  - name: buyer_limits
    description: >-
      One row per buyer, requirement and subject, with the buyer's value and the bound that the value must keep. A large
      user or trader must cover a share of its demand by contract (§4.4.1). No buyer may contract more energy, power or
      reserve than it needs (§4.6.2, §4.6.3). Each contract of a distributor has a minimum length (§4.5.2.3), and a
      curve that is highest on working days (§4.5.2.2). For those two requirements the subject names the contract, and
      for the others it is empty.
    data_tests:
      - unique_key:
          arguments: {columns: [party, subject, requirement]}
