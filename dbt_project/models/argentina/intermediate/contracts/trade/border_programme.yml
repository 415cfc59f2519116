models:
  - name: border_programme
    description: >-
      One row per firm import or export and spot interval: the energy that is programmed, in MWh. It is the nomination,
      less the interruptible part that a call takes off. Where a spill or a deficit is given, called imports or exports
      give up only what is needed to avoid it, in proportion (Anexo 30 §5.1.5, §5.3.5). A buyer's imports together stay
      within its forecast demand (Anexo 30 §5.1.1).
    data_tests:
      - unique_key:
          arguments: {columns: [contract, start]}
