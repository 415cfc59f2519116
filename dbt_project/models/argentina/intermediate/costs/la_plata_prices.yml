models:
  - name: la_plata_prices
    description: >-
      One row per fuel month and liquid fuel: PLAP, in US dollars at La Plata (Anexo 13 §5.2.1). Where it cannot be
      worked out, `lacks` says why.
