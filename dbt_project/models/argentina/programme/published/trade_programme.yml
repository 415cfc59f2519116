models:
  - name: trade_programme
    description: >-
      One row per firm contract or spot offer across a border, and interval in which it is offered: the power that is
      programmed, and a spot operation's price (§3.1.3.3 h, i; §3.2.4.10). An import is paid its offer, and an export
      pays the price at the border.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [operation, is_firm, start]}
    columns:
      - name: operation
        data_type: varchar
        description: The contract's or the offer's code.
      - name: is_firm
        data_type: boolean
        description: Whether it is a contract.
      - name: direction
        data_type: varchar
        description: Whether it is an `import` or an `export`.
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: border
        data_type: varchar
        description: The foreign agent across the border.
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: offered_mw
        data_type: decimal(24,6)
        description: The power that is nominated or offered, in MW.
      - name: mw
        data_type: decimal(24,6)
        description: The power that is programmed, in MW.
      - name: price
        data_type: decimal(24,6)
        description: The price of a spot operation, in currency per MWh.
