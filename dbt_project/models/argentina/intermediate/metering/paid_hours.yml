models:
  - name: paid_hours
    description: >-
      One row per hour of the typical week in which power is paid: the steep rises, then the highest demands, up to the
      weekly number (§2.5.2.2.3). Published hours stand as they are.
