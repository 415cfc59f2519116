data_tests:
  - name: bids_and_buyers
    description: >-
      Refuses a day-ahead sale with no price, and a bid by an agent that may not make it (§3.2.4.9). Also refuses supply
      to non-agents that is missing, names an agent, or has a price that does not fit its source (§3.9).

  - name: borders
    description: >-
      Refuses a spot import or export that is inconsistent, lacks a price or a metered border, or is offered by an agent
      that may not trade (Anexo 30 §2). Also refuses an interconnection or toll agreement whose transmitter, holders or
      capacity do not fit.

  - name: rejected_offers
    description: >-
      Notes day-ahead bids and flexible demand that are rejected. Also notes a block of flexible demand above the user's
      forecast, which is used instead (§3.2.3.2).
