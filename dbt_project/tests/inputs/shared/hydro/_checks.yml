data_tests:
  - name: altered_water_figures
    description: >-
      Notes an operator's water or pumping value that is moved to the unit's last declared band (Anexo 22 §3.5, §3.6),
      and a pumping value that is lowered below the failure cost. Also notes a minimum flow above the unit's available
      power.

  - name: cascades
    description: >-
      Refuses a cascade whose water flows back into a reservoir that it left, and a reservoir whose minimum is above its
      maximum.

  - name: hydro_spans
    description: >-
      Refuses water values, water offers, energy limits or inflows that cover only part of a dispatched month.

  - name: hydro_units
    description: >-
      Refuses hydro inputs on a thermal unit, a minimum flow above the maximum, and a downstream limit or forced
      generation on a unit that is not dispatched. Also refuses pumping figures that are missing, belong to a unit with
      no pumps, or would let it gain by pumping and generating at once.

  - name: reservoir_volumes
    description: >-
      Refuses a reservoir with no opening volume, or with an opening, closing or reserve volume outside its limits.
      Compensating dams are not checked.

  - name: unused_reservoir_figures
    description: >-
      Notes a reservoir's volume, travel time or pumping rate that has no effect, and a reserve volume that is raised to
      the reservoir's minimum.
