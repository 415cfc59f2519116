models:
  - name: use_factors
    description: >-
      One row per thermal unit that Res. 31/2020 pays. `use_factor` (FU) is its operated energy divided by its available
      energy over the twelve months before this one, or 1 where no available power is on record. `use_multiplier` is the
      resulting factor on its pay for power (Res. 31/2020, Anexo II §4, §5.5 to §5.8). The multiplier is at its lowest
      up to the parameter `use_factor_low`, and rises in a straight line to 1 at `use_factor_high`.
    data_tests:
      - unique_key:
          arguments: {columns: [unit]}
