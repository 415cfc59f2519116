models:
  - name: regulation_efficiency
    description: >-
      One row per spot interval that has readings of the system's frequency. It holds how far the frequency strayed from
      its nominal value (Df), and the efficiency factor that multiplies the pay for secondary regulation (Anexo 23 §8,
      §10.1).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
    columns:
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: readings
        data_type: bigint
        description: The number of frequency readings in the interval.
      - name: deviation_hz
        data_type: decimal(38,12)
        description: >-
          Df, the mean absolute deviation from the nominal frequency, in Hz. The readings are first smoothed by a
          trailing average over the parameter `frequency_filter_minutes`.
      - name: efficiency
        data_type: decimal(24,12)
        description: >-
          The efficiency factor, from 0 to 1. It is 1 less `deviation_hz` divided by the parameter
          `exhausting_deviation`, and at least the parameter `least_efficiency`. It is empty where neither parameter is
          set.
