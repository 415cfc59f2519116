models:
  - name: contract_bills
    description: >-
      One row per contract or agreement, seller, buyer and item that the seller bills the buyer for the month (§4.13.2,
      Anexo 14 §3.3). The parties settle these bills between themselves, so the bills are not in the ledger. Energy that
      the network could not carry bears no penalty (§4.8.2).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [contract, seller, buyer, item]}
    columns:
      - name: contract
        data_type: varchar
        description: >-
          The code of the contract, or of the restriction for an agreement for forced generation in distribution.
      - name: seller
        data_type: varchar
        description: >-
          {{ doc("seller") }} Under an agreement, it is the owner of the forced unit.
      - name: buyer
        data_type: varchar
        description: >-
          {{ doc("buyer") }} Under an agreement, it is an agent that asked for the forced generation.
      - name: item
        data_type: varchar
        description: >-
          What is billed. A contract has `energy` (delivered), `power`, `fee` (the monthly fee), and `unsupplied`
          (energy that the seller failed to supply or to have available). An agreement has `forced_energy`,
          `forced_power` and `forced_start`.
        data_tests:
          - accepted_values:
              arguments: {values: [energy, power, fee, unsupplied, forced_energy, forced_power, forced_start]}
      - name: quantity
        data_type: decimal(24,6)
        description: >-
          The quantity billed: MWh for energy, MW times hours for power, and a number of starts for `forced_start`. A
          buyer under an agreement has its share of the quantity. It is empty for `fee`.
      - name: amount
        data_type: decimal(24,2)
        description: >-
          What the buyer owes the seller, in currency. The penalty for `unsupplied` is negative, because the seller owes
          it. The amount is empty where any part of the quantity has no price, as for unsupplied energy with no
          guarantee.
