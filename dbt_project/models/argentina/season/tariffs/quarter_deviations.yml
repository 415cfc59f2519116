models:
  - name: quarter_deviations
    description: >-
      One row per distributor that has a deviation due to local prices, with the amount that this quarter's price must
      recover or return (APTRIPL, §2.4.4). It is the sum of the fourth, third and second months before the quarter, such
      as January to March for May. It includes any amount that the season before could not put into a price.
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
