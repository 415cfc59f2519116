models:
  - name: contract_energy
    description: >-
      One row per contract, unit and interval: the energy that passes from seller to buyer, after interruptions and cuts
      (§4.5.2.5, §4.9, §4.10). An import or export has what crossed the border, and a spot export counts as a contract
      (Anexo 30 §7.1).
