models:
  - name: day_ahead
    description: >-
      One row per offer or bid in the day-ahead market and spot interval (§3.2.4.9). Offers and bids are ranked by their
      price divided by their node factor, and matched until the most energy is traded. A bid with no price ranks at the
      cost of unserved energy (CENS), and equal ranks share in proportion. The table is empty before the demand-side
      markets open.
    config:
      tags: [programme]
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, side, start, bid_price]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: side
        data_type: varchar
        description: >-
          `sell` for an offer, or `buy` for a bid.
        data_tests:
          - accepted_values:
              arguments: {values: [sell, buy]}
      - name: node
        data_type: varchar
        description: The code of the agent's node.
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: bid_mwh
        data_type: decimal(24,6)
        description: The energy that is offered or bid for, in MWh.
      - name: bid_price
        data_type: decimal(24,6)
        description: >-
          The price that the agent named, in currency per MWh at its node. It is empty for a bid at any price.
      - name: mwh
        data_type: decimal(24,6)
        description: The energy that is matched, in MWh, from 0 to `bid_mwh`. It has no sign on either side.
      - name: market_price
        data_type: decimal(24,6)
        description: >-
          The clearing price at the Market, in currency per MWh. It is the lower of the cheapest offer with energy left
          and the lowest bid that is served. It is empty where nothing is traded in the interval.
      - name: price
        data_type: decimal(24,6)
        description: >-
          The clearing price at the agent's node, in currency per MWh: `market_price` times the node factor. It is empty
          where `market_price` is empty.
      - name: file
        data_type: varchar
        description: '{{ doc("file") }}'
      - name: line
        data_type: integer
        description: '{{ doc("line") }}'
