models:
  - name: reservoir_inflows
    description: >-
      One row per reservoir and spot interval, with the water that reaches it whatever this month's dispatch does, in
      hm³ (Anexo 22 §2). That is its natural inflow, plus the water that a reservoir upstream released in the month
      before and that is still on its way. A reservoir that the input table `inflows` does not list has no natural
      inflow.
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir, start]}
