models:
  - name: reserve_holders
    description: >-
      One row per unit, spot interval, and contract or agreement through which another agent receives a share of the
      unit's reserve pay. The share is the contracted power over the unit's capacity, and a unit's shares never add up
      to more than 1. A cold-reserve contract passes on pay only under the 1999 text (Anexo 39 §4). An agreement for
      forced generation passes on pay to those who asked for it (Anexo 14 §3.3, §5). Unless that agreement is for
      distribution, it passes on only the pay for regulation and short-term reserves.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start, agent, contract]}
