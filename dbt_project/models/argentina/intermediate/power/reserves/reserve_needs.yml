models:
  - name: reserve_needs
    description: >-
      One row per reserve service, area and spot interval in which the service is to be assigned. `area` is empty for
      the whole system. `mw` is the required reserve: a fixed power plus a share of demand (Anexo 23 §6.2, §6.3;
      Anexo 36 §6.2; Anexo 21 §5.1). A service that `reserve_assignments` lists with no requester is already assigned,
      and has no rows. `primary_needs` works out the need for primary regulation in each zone.
    data_tests:
      - unique_key:
          arguments: {columns: [service, area, start]}
