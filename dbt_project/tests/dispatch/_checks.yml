data_tests:
  - name: schedule_costs_what_it_says
    description: >-
      The cost that the solver reports for each day equals the cost of its blocks, water, trades, starts and failure
      machines, priced again from the offers. A unit's fuels or bands of water add up to its output, and overfill no
      block.

  - name: schedule_keeps_its_stores
    description: >-
      Each store (a reservoir, energy limit, band of water, fuel quota or fuel stock) changes by what came in less what
      was drawn, and stays within its bounds. Compensating dams release evenly. On a day that follows the weekly
      programme, each plant's energy is within `programme_tolerance` of the programme.

  - name: schedule_keeps_unit_limits
    description: >-
      Each unit respects its availability, technical minimum, ramps, reserve limits and minimum up and down times, and
      generates at least what it is forced to.

  - name: schedule_meets_demand
    description: >-
      Supply equals demand plus losses in each area and interval. Flows respect the limits of links and lines, and the
      DC power flow equations. The reserve that an area needs is held in that area, or in others whose links have room
      for it, or is reported as missing.
