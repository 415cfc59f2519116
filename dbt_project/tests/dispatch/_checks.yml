data_tests:
  - name: schedule_costs_what_it_says
    description: >-
      Each day's cost is that of its blocks, water, trades, starts and failure machines, priced again from the offers. A
      unit's fuels or bands of water add up to its output, block by block.

  - name: schedule_keeps_its_stores
    description: >-
      Each reservoir, limit, band, quota and stock changes by what came in and was drawn, and stays within its bounds.
      Compensating dams release evenly, and a day that follows the weekly programme keeps each plant's energy near it.

  - name: schedule_keeps_unit_limits
    description: >-
      Each unit keeps its availability, minimum, ramps, reserve limits and minimum up and down times, and runs when it
      must.

  - name: schedule_meets_demand
    description: >-
      Supply equals demand and losses in each area and interval, links and lines keep their limits and the DC law, and
      the reserve that is needed is held, in the area or behind links with room for it.
