models:
  - name: reserves
    description: >-
      One row per unit or interruptible user, service and interval: its reserve, given or assigned, and the price at the
      Market (§2.5.2.4; Anexos 21, 23, 36 and 37). Every unit that generates has a row of primary regulation, for its
      obligation. A breach of regulation voids the month's (Anexo 23 §12).
