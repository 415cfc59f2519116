models:
  - name: distributor_forecast
    description: >-
      One row per distributor, priced quarter and band: its demand; DEMESTB, which contracts leave (§2.4.5); the
      contracts in its tariffs (§2.13.2); and FNE, the mean factor of its nodes, or of its host's, by energy (§2.4.2).
