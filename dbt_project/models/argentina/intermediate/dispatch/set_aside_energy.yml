models:
  - name: set_aside_energy
    description: >-
      One row per border or company that is not an agent, and interval: the part of its metered energy that is not taken
      as it comes. The dispatch decides spot imports and exports anew (§3.2.2), and a non-agent moves no price (§3.9).
