models:
  - name: allowances
    description: >-
      One row per band of water, energy limit or fuel quota, and span: the quantity that the run may use in its part
      of the span (Anexo 22 §3.5, §3.2.4.3). That is the span's quantity in proportion to the hours. In a week or a
      day, it is corrected by what the programmes before it used above or below their own proportion. A day
      also gets what its weekly programme uses, as far as the span has it left.
    data_tests:
      - unique_key:
          arguments: {columns: [store, valid_from]}
