models:
  - name: programme_versions
    description: >-
      One row per interval of the week or the day: the version that set it (§3.3.3, ROME art. 48). The hours before a
      redispatch keep the earlier version's.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
    columns:
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: finish
        data_type: timestamp
        description: The end of the interval.
      - name: revision
        data_type: integer
        description: The earlier revision that set the interval. It is null where this result's own dispatch did.
      - name: redispatch_from
        data_type: timestamp
        description: The time from which that version is a redispatch. It is null for a predispatch.
