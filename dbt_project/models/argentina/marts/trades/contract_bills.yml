models:
  - name: contract_bills
    description: >-
      One row per contract or agreement and item: what the seller bills the buyer, outside the market's ledger (§4.13.2,
      Anexo 14 §3.3). An item with no price has no amount. A cut by the network bears no penalty (§4.8.2).
