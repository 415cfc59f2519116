data_tests:
  - name: capacity_gaps
    description: >-
      Refuses missing or inconsistent inputs for capacity, tolls and the Committee's budget: their parameters, hydro
      energy, the load curve, given firm capacity and cold reserve, and the owners of the grid (ROME arts. 57, 62, 84).

  - name: declared_costs
    description: >-
      Refuses a thermal unit that lacks a declaration, a reference price or a rating within its capacity. Also refuses a
      declaration by a unit that is not thermal, with fuel below its transport tariff (ROME art. 30), with an own use of
      1 or more, or without a needed maintenance ceiling (ROME art. 26).

  - name: grid_gaps
    description: >-
      Refuses missing flows between transmitters' grids, a shared segment with no capacity (ROME art. 80), and a toll on
      a party that does not pay that kind. Also refuses November's settlement of the past year when October's tolls are
      not on record (ROME art. 61).

  - name: limited_declarations
    description: >-
      Notes temperatures that a unit's ratings do not cover or that have no effect (ROME arts. 24, 30, 58), and a forced
      outage rate that changes within the month (ROME arts. 60, 69). Also notes hydro energy that its unit cannot
      generate (ROME art. 56), and interruptible demand above the peak (ROME art. 62).

  - name: month_gaps
    description: >-
      Refuses a month that its declarations, temperatures or consumers' peaks do not cover. Also refuses agents,
      contracts, forced generation, reserve needs and responsible consumers that Bolivia's rules cannot settle (ROME
      arts. 19, 72).

  - name: month_notices
    description: >-
      Notes assumptions and doubtful inputs that affect the amounts. Examples are a declared cost above its reference
      (ROME art. 31), gaps in the year that November settles again (ROME art. 61), a peak or contract shared among nodes
      (ROME arts. 73, 74), and a market with no transmitter (ROME arts. 80, 82).

  - name: node_gaps
    description: >-
      Where a consumer's peak is given by node, refuses two peaks at one node, and a metered node with no peak (ROME
      art. 73).

  - name: unused_inputs
    description: >-
      Notes columns, supply cuts (ROME arts. 17, 47), capacity tables (ROME art. 68) and values of `final_mw` (ROME art.
      61) that Bolivia's rules do not use. Also notes a table of peaks, tolls or capacity that covers an earlier month
      but not this one.

  - name: programmed_prices
    description: Notes that days are priced by their issued programmes, though ROME art. 50 prices them from the meters.
