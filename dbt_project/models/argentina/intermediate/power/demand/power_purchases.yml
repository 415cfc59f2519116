models:
  - name: power_purchases
    description: >-
      One row per consumer or backed export, and price: how much of it is bought, and whether an interruptible user is
      spared it (§2.5.3.2.2, §2.5.3.3.2, §2.5.3.4.1; Anexo 38 §2.5). A user's standing is that of the month's first day.
