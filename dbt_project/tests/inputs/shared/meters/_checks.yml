data_tests:
  - name: control_meters
    description: >-
      Refuses a control meter that does not back up a main meter of the same party and direction.

  - name: disagreeing_meters
    description: >-
      Notes a main meter and its control meter that differ by more than `max_meter_difference` over a day. They are
      compared hour by hour, since two meters may read at different intervals.

  - name: high_readings
    description: >-
      Notes a unit whose highest reading is above `usual_output_ratio` times its capacity, but within
      `max_output_ratio`. The reading is settled as it is.

  - name: meter_nodes
    description: >-
      Refuses a meter's node that no rule would read. A unit is settled at its own node, and a control meter's readings
      at the node of its main meter.

  - name: missing_readings
    description: >-
      Refuses a channel that lacks more readings than `max_estimated_share` allows, or that has a gap which cannot be
      estimated.

  - name: month_edges
    description: >-
      Notes a channel whose first or last reading of the month, or of its service, is estimated. Only the user knows
      whether readings were lost or the meter was not in service.

  - name: service_dates
    description: >-
      Refuses a meter that is removed at or before its installation, and a gap between two meters of a party, since
      unmeasured energy cannot be taken as zero. There is no gap where a channel measures another party or direction for
      a time and then returns.

  - name: spikes
    description: >-
      Refuses a unit's reading above `max_output_ratio` times its capacity.

  - name: units_without_a_meter_in_service
    description: >-
      Notes each span in which a unit has no meter in service. The dates in `meters` take the unit out of the dispatch
      and out of the pay for power for that span.

  - name: unmetered_parties
    description: >-
      Refuses a unit, distributor, large user, foreign agent or non-agent that has no meter, since its energy cannot be
      taken as zero.

  - name: unused_control_readings
    description: >-
      Notes a control meter's readings that are left out because no main channel is in service beside them. A control
      meter is used only to check a main channel or to fill its gaps.

  - name: wild_readings
    description: >-
      Notes a reading far above its channel's usual peak or median, for any kind of party. The usual peak is the highest
      reading left once the top 5 % of the readings above zero, and at least three hours of them, are set aside.
