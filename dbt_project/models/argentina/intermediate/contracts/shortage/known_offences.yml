models:
  - name: known_offences
    description: >-
      One row per offence that is given or on record: whether it repeats one, what its cost is multiplied by, and until
      when it bars the agent (§3.2.3.4, Anexo 38 §2.6).
