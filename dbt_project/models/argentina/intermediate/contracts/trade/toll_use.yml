models:
  - name: toll_use
    description: >-
      One row per international interconnection, spot interval, agent and toll (Anexo 30 §8.3.6.5, §8.3.7). `mwh` is
      negative for capacity that the agent uses beyond its own, and positive for capacity that a holder lends. Toll
      agreements are served first, and `agreed_with` names the other party. The remaining use pays the regulated toll,
      and the holders share it in proportion to their free capacity.
    data_tests:
      - unique_key:
          arguments: {columns: [node, start, agent, agreed_with, price]}
