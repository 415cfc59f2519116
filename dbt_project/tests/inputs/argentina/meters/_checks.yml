data_tests:
  - name: one_node_per_agent
    description: >-
      Refuses an agent's meter at another node than the agent's own. Argentina's rules price all of an agent's energy at
      the agent's node, so the meter's node would be ignored.
