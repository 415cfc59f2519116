models:
  - name: listed_offers
    description: >-
      One row per offer in `reserve_offers` and day on which it holds (Anexo 21 §3; Anexo 36 §5.1; Anexo 15 §2; later
      Anexo 36 §3.7, §6.3.7). `offerable_mw` is the most that the unit may offer after its other commitments. `failures`
      counts the unit's failures of that service before the week, which rank it on the merit list. `rejection` says why
      the offer is rejected, and is empty for a valid offer.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, date, price]}
