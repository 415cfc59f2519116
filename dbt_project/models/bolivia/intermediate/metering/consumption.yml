models:
  - name: consumption
    description: >-
      One row per metered agent, node and spot interval, with the energy that the agent withdrew there (ROME art. 72). A
      withdrawal is positive, which is the opposite of the sign in `energy`. Units' own meters are not included.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, node, start]}
