models:
  - name: power_purchases
    description: >-
      One row per consumer or seller of backed exports, and kind of price for power that applies to it (§2.5.3.2.2,
      §2.5.3.3.2, §2.5.3.4.1). A consumer's `quantity` is its MWh in the paid hours for dispatched power, and its
      maximum requirement in MW for the other kinds. An exporter's is its backed MW, on which it pays for reserves only.
      `is_spared` marks a reserve that an interruptible user does not pay for, by its standing on the month's first day
      (Anexo 38 §2.5).
    data_tests:
      - unique_key:
          arguments: {columns: [agent, kind, is_export]}
