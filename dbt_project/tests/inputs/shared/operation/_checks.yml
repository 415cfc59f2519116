data_tests:
  - name: altered_orders_and_bids
    description: >-
      Notes forced generation that the dispatch lowers to the unit's available power or raises to its technical minimum.
      Also notes an export bid that is lowered below the failure cost.

  - name: altered_unit_figures
    description: >-
      Notes operating limits that are ignored because the unit is not dispatched, and a start or stop ramp that is
      raised to the technical minimum. Also notes a technical minimum that is lowered to what an outage or a downstream
      limit leaves.

  - name: availability
    description: >-
      Refuses an available power above the unit's capacity, and the cause `low_water` on a unit that is not hydro.

  - name: hidden_breakdowns
    description: >-
      Notes a breakdown during partial maintenance that leaves at least as much power as the maintenance does. The user
      may expect the two losses to add up, but the breakdown takes nothing more.

  - name: market_prices
    description: >-
      Refuses given prices that do not cover every area and interval. With --keep-prices, refuses an issued revision
      that lacks an area or has another spot interval.

  - name: offers_and_orders
    description: >-
      Refuses start costs that fall as the stop gets longer, and flexible demand of an agent that is not a large user.
      Also refuses a unit whose code is the dispatch's name for a pump, a trade or a block of demand.

  - name: something_to_dispatch
    description: >-
      Refuses a month that has no given prices and nothing to dispatch that could set them.

  - name: given_prices_above_the_cap
    description: >-
      Notes given prices that are above the price cap, which has no effect on them.

  - name: standing_prices
    description: >-
      Notes what has no effect because prices are given or kept: the load flow of `lines`, and, with --keep-prices,
      changes to costs or node factors.

  - name: issued_availability
    description: Notes a unit that an issued day schedules above its real availability for more than an hour.
  - name: issued_programmes
    description: >-
      An issued programme has the same spot intervals and areas as the run that takes its prices (Anexo 5 §5.4).
