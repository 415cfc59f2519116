models:
  - name: seller_limits
    description: >-
      One row per seller, requirement and subject, with the seller's value and the bound that the value must keep. The
      requirements are the power and the energy that it may sell (§4.6.4), and the reserve that it may sell from each
      unit (§4.5.1.2, §4.5.1.3). The subject is that unit, and is otherwise empty. The 1999 text limits a year's energy,
      so the month is given a part in proportion to its hours.
    data_tests:
      - unique_key:
          arguments: {columns: [party, subject, requirement]}
