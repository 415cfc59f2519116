models:
  - name: programmed_cuts
    description: >-
      One row per agent, interval and reason for which it is cut: the network; then, in this order, spot exports,
      interruptible power with the trade that has no backing, and purchases in the spot market, its own or its seller's
      (Anexo 38 §3, §4.2, §4.5).
